export const ink = "#1b2430";
const faint = "#dde2e8";
export const grey = "#667180";
/** These and the other line colours are from Okabe and Ito, Color Universal Design. */
export const blue = "#0072b2";
export const vermilion = "#d55e00";

/** The widths at which each chart is drawn. The page shows the one that fits. */
export const chartWidths = { narrow: 328, wide: 760 };

export const stylesheet = `
* { box-sizing: border-box; }
body { margin: 0; color: ${ink}; background: #fff; border-top: 6px solid ${blue};
  font: 16px/1.5 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
main { max-width: ${chartWidths.wide + 32}px; margin: auto; padding: 32px 16px 48px; }
h1 { margin: 6px 0 20px; font-size: clamp(21px, 4vw, 30px); line-height: 1.25; letter-spacing: -.01em; }
h3 { margin: 20px 0 4px; font-size: 16px; }
h2 { margin: 40px 0 2px; font-size: 20px; }
p { margin: 0 0 14px; }
article { margin-top: 48px; padding-top: 24px; border-top: 2px solid ${ink}; }
.verdict { font-size: 22px; margin: 6px 0 20px; line-height: 1.3; }
.subject { margin: 0; color: ${blue}; font-size: 14px; font-weight: 600; }
.note, footer { color: #515c6b; font-size: 14px; }
footer { margin-top: 40px; padding-top: 12px; border-top: 1px solid ${faint}; }
.warning { margin-top: 14px; padding: 10px 14px; border-left: 4px solid ${vermilion}; background: #fdf3ea; }
.facts { display: flex; flex-wrap: wrap; gap: 8px; margin: 0; }
.facts div { flex: 1 1 140px; padding: 10px 14px; border-radius: 8px; background: #f1f5f9; }
dt { color: #515c6b; font-size: 13px; }
dd { margin: 0; font-size: 19px; font-weight: 600; }
figure { margin: 0 0 8px; }
figure svg { display: block; width: 100%; height: auto; font: inherit; font-size: 13px; }
figure text { white-space: pre; }
.narrow { display: none; max-width: 440px; }
.narrow svg { font-size: 12px; }
.legend { display: flex; flex-wrap: wrap; gap: 2px 18px; margin: 0 0 6px; padding: 0; font-size: 14px; }
.legend li { display: flex; align-items: center; gap: 6px; }
.legend svg { flex: none; }
summary { padding: 4px 0; color: ${blue}; font-size: 14px; cursor: pointer; }
.table { overflow-x: auto; margin: 8px 0; }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { min-width: 4.5em; padding: 6px 12px 6px 0; border-bottom: 1px solid ${faint}; text-align: left; }
thead th { color: #515c6b; font-size: 13px; vertical-align: bottom; border-color: ${grey}; }
.figure { white-space: nowrap; text-align: right; }
.figure:first-child { text-align: left; }
.figure + .name { padding-left: 12px; }
thead .figure { white-space: normal; overflow-wrap: break-word; }
@media (max-width: 700px) {
  .wide { display: none; }
  .narrow { display: block; }
  .stacked .figure + .name { padding: 1px 0; }
  .stacked .figure:first-child { text-align: right; }
  .stacked thead { display: none; }
  .stacked :is(table, tbody, tr) { display: block; }
  .stacked tr { padding: 8px 0; border-bottom: 1px solid ${faint}; }
  .stacked :is(th, td) { display: flex; justify-content: space-between; gap: 16px;
    padding: 1px 0; border: 0; text-align: right; white-space: normal; }
  .stacked :is(th, td)::before { content: attr(data-title); flex: none; max-width: 50%;
    color: #515c6b; font-weight: 400; text-align: left; }
}
@media print { figure, tr { break-inside: avoid; } h2 { break-after: avoid; } }
`;

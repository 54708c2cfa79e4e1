import { counted, type GridColumn } from "@optilearn/tables/internal/text";
import { type Markup, markup } from "./html.js";
import { note } from "./page.js";

const mostRows = 200;

/** The first column names the rows. On a phone, each row of a wide table becomes a list. */
export function table(columns: readonly GridColumn[]): Markup {
  const kind = ({ align }: GridColumn): string => (align === "right" ? "figure" : "name");
  const { length } = columns[0]!.cells;
  const head = columns.map((c) => markup`<th scope="col" class="${kind(c)}">${c.title}</th>`);
  const rows = Array.from({ length: Math.min(length, mostRows) }, (_, row) => {
    const cells = columns.map((c, k) => {
      const rest = markup`class="${kind(c)}" data-title="${c.title}">${c.cells[row]}`;
      return k === 0 ? markup`<th scope="row" ${rest}</th>` : markup`<td ${rest}</td>`;
    });
    return markup`<tr>${cells}</tr>\n`;
  });
  return markup`<div class="table${columns.length > 2 && " stacked"}"><table>
<thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table></div>
${length > mostRows && note(`The first ${mostRows} of ${counted(length, "row")}.`)}`;
}

/** The numbers behind a chart, folded away. */
export function foldedTable(columns: readonly GridColumn[], title = "The numbers"): Markup {
  return markup`<details><summary>${title}</summary>${table(columns)}</details>`;
}

export function nameColumn(title: string, cells: readonly string[]): GridColumn {
  return { title, cells };
}

/** An exact share, unlike a simulated chance, may be 0% or 100%. */
export function shareText(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

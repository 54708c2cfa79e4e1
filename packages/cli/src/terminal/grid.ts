import { type GridColumn, oneLine } from "@optilearn/tables/internal/text";
import stringWidth from "string-width";

const graphemes = new Intl.Segmenter();

function opening(text: string, width: number): string {
  let kept = "";
  for (const { segment } of graphemes.segment(text)) {
    if (stringWidth(kept + segment) > width) break;
    kept += segment;
  }
  return kept;
}

/** Aligned columns of text. Two values that differ never look alike, however long they are. */
export function grid(columns: readonly GridColumn[]): string {
  const footnotes = new Map<string, number>();
  const shorten = (text: string, maxWidth: number): string => {
    if (stringWidth(text) <= maxWidth) return text;
    if (!footnotes.has(text)) footnotes.set(text, footnotes.size + 1);
    const mark = `… [${footnotes.get(text)}]`;
    return opening(text, maxWidth - mark.length) + mark;
  };
  const padded = columns.map(({ title, cells, align, maxWidth = Infinity }) => {
    const texts = [oneLine(title), ...cells.map((cell) => shorten(oneLine(cell), maxWidth))];
    const widths = texts.map((text) => stringWidth(text));
    const width = widths.reduce((a, b) => Math.max(a, b));
    const lines = texts.map((text, i) => {
      const padding = " ".repeat(width - widths[i]!);
      return align === "right" ? padding + text : text + padding;
    });
    return lines.toSpliced(1, 0, "-".repeat(width));
  });
  const lines = padded[0]!.map((_, i) =>
    padded
      .map((column) => column[i])
      .join("  ")
      .trimEnd(),
  );
  const notes = [...footnotes].map(([text, number]) => `[${number}] ${text}`);
  return [...lines, ...(notes.length > 0 ? ["", ...notes] : [])].join("\n");
}

import * as Plot from "@observablehq/plot";
import { oneLine } from "@optilearn/tables/internal/text";
import { parseHTML } from "linkedom";
import stringWidth from "string-width";
import { Markup, markup } from "../page/html.js";
import { chartWidths } from "../page/style.js";

/** As much of an element as is used here, since the package is built without the DOM's types. */
interface Drawing {
  readonly outerHTML: string;
  querySelector(selector: string): { remove(): void } | null;
}

const { document } = parseHTML("<html></html>") as { document: unknown };

/** A user's names may halfWidth a plot only as the content of text marks, which the DOM escapes. */
export function svg(options: Plot.PlotOptions): Markup {
  const drawing = Plot.plot({ ...options, document }) as Drawing;
  drawing.querySelector("style")?.remove();
  const rounded = (tag: string): string => tag.replace(/(\.\d\d)\d+/g, "$1");
  return new Markup(drawing.outerHTML.replace(/<[^>]*>/g, rounded));
}

/** Draws a chart for a desk and for a phone, as scaling one would leave its text too small. */
export function chart(
  description: string,
  draw: (width: number, isNarrow: boolean) => Plot.PlotOptions,
): Markup {
  const variants = Object.entries(chartWidths).map(
    ([name, width]) =>
      markup`<div class="${name}">${svg({ width, ...draw(width, name === "narrow") })}</div>`,
  );
  return markup`<figure role="img" aria-label="${description}">${variants}</figure>`;
}

const graphemes = new Intl.Segmenter();

/** The reader's font is unknown, so these are the pixels of a broad one. */
function widthOf(letter: string): number {
  if (/[MW@%m]/.test(letter)) return 13;
  if (/[#=<>+&w]/.test(letter)) return 11;
  if (/[A-Z]/.test(letter)) return 9.5;
  return /[fijlrt ().,-]/.test(letter) ? 5 : 8 * stringWidth(letter);
}

/** Cuts the middle out of a name too long for `pixels`, since formulas often differ at the end. */
export function fitted(name: string, pixels: number): string {
  const letters = Array.from(graphemes.segment(oneLine(name)), ({ segment }) => segment);
  const fitting = (from: readonly string[], room: number): number =>
    from.findIndex((letter) => (room -= widthOf(letter)) < 0);
  if (fitting(letters, pixels) < 0) return letters.join("");
  const head = fitting(letters, 0.6 * pixels - 13);
  const tail = fitting(letters.toReversed(), 0.4 * pixels);
  return [...letters.slice(0, head), "…", ...letters.slice(letters.length - tail)].join("");
}

/** At most `most` of the items, evenly spaced, with the first and the last. */
export function thinned<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  const stride = (items.length - 1) / (most - 1);
  return Array.from({ length: most }, (_, k) => items[Math.round(k * stride)]!);
}

/** Short at any magnitude, so that a tick never outgrows its margin. */
export function tickText(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e4 && size < 1e6) return `${tickText(value / 1000)}k`;
  const rounded = Number(value.toPrecision(6));
  const text = size >= 1e6 || (size > 0 && size < 1e-4) ? rounded.toExponential() : String(rounded);
  return text.replace("-", "−");
}

/** A horizontal axis, labelled below its middle. */
export function bottomAxis(label: string, width: number): Plot.ScaleOptions {
  const ticks = width < 400 ? 4 : 7;
  const style = { labelAnchor: "center", labelArrow: "none", tickSize: 0, tickPadding: 8 } as const;
  return { ...style, label: fitted(label, width - 30), ticks, tickFormat: tickText };
}

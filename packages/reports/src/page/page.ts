import { createHash } from "node:crypto";
import { type Content, Markup, markup } from "./html.js";
import { stylesheet } from "./style.js";

/** A whole document. Its policy lets it run nothing, load nothing and use no style but its own. */
export function page(subject: string, answer: string, body: Content): string {
  const hash = createHash("sha256").update(stylesheet).digest("base64");
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-${hash}'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${subject}</title>
<style>${new Markup(stylesheet)}</style>
</head>
<body><main>
<p class="subject">${subject}</p>
<h1>${answer}</h1>
${body}
</main></body>
</html>
`.source;
}

export function section(title: string, key: string, ...body: Content[]): Markup {
  return markup`<section><h2>${title}</h2>${note(key)}${body}</section>\n`;
}

export function note(text: string): Markup {
  return markup`<p class="note">${text}</p>`;
}

/** Those of a result that has any. They stand first, under the answer that they cast doubt on. */
export function warningsOf(result: object): Markup[] {
  const { warnings = [] } = result as { readonly warnings?: readonly { message: string }[] };
  return warnings.map(({ message }) => markup`<p class="warning">${message}</p>`);
}

export function facts(...pairs: (readonly [title: string, value: string])[]): Markup {
  const items = pairs.map(
    ([title, value]) => markup`<div><dt>${title}</dt><dd>${value}</dd></div>`,
  );
  return markup`<dl class="facts">${items}</dl>`;
}

export function footer(...sentences: (string | undefined)[]): Markup {
  return markup`<footer>${[...sentences, "Made with Optilearn."].filter(Boolean).join(" ")}</footer>`;
}

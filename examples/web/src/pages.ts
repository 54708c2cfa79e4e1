import type { Decision, Explanation } from "optilearn";

const escape = (text: string): string => text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);

const page = (title: string, body: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<style>
  body { font: 1.1rem/1.5 system-ui; max-width: 40rem; margin: 3rem auto; padding: 0 1rem }
  button { font: inherit; padding: 0.4rem 1rem }
  th, td { padding: 0.2rem 1rem 0.2rem 0; text-align: left }
</style>
${body}`;

export function frontPage({ id, alternative }: Decision): string {
  return page(
    "Today's news",
    `<h1>${escape(alternative)}</h1>
<form method="post" action="/click/${escape(encodeURIComponent(id))}"><button>Read on</button></form>
<p><a href="/">Not interested</a> · <a href="/results">Results</a></p>`,
  );
}

export function resultsPage(rows: readonly Explanation[]): string {
  const percent = (rate: number): string => `${(100 * rate).toFixed(1)}%`;
  const lines = rows.map(
    ({ alternative, count, mean, sd }) =>
      `<tr><td>${escape(alternative)}<td>${count}<td>${percent(mean)} ± ${percent(sd)}`,
  );
  return page(
    "Results",
    `<h1>Results</h1>
<table><tr><th>Headline<th>Views counted<th>Click rate
${lines.join("\n")}
</table>
<p>A view is counted when its window closes, whether or not it had a click.</p>
<p><a href="/">Next visitor</a></p>`,
  );
}

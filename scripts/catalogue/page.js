import {
  inReadingOrder,
  plural,
  suitsInBrief,
} from "../../packages/cli/dist/commands/list/arrange.js";

export const pageUrl = new URL("../../docs/catalogue.md", import.meta.url);

const preface = `# Catalogue

Every built-in part. \`npm run catalogue\` writes this page from the registry, and a test fails when
it is stale. \`optilearn list ID\` gives each option's range and meaning.

An option is shown with its default, or in bold if it is required. A scorer also serves as a policy.
"Suits" goes by what a part declares: some options need more of a belief, or make it offer less.`;

function optionsOf({ options: { properties = {}, required = [] } }) {
  return Object.entries(properties).map(([name, option]) => {
    if (required.includes(name)) return `**\`${name}\`**`;
    return `\`${name}${option.default === undefined ? "" : `=${JSON.stringify(option.default)}`}\``;
  });
}

/** A table of these entries, without the columns that are empty in all of them. */
function table(entries, catalogue) {
  const columns = Object.entries({
    Id: ({ id }) => `\`${id}\``,
    Class: ({ policyClass }) => policyClass ?? "",
    Summary: ({ summary }) => summary.replace(/[*_<]/g, "\\$&"),
    Options: (entry) => optionsOf(entry).join(", "),
    Needs: ({ needs }) => needs.join("; "),
    Offers: ({ offers }) => offers.join(", "),
    Suits: (entry) => (entry.kind === "belief" ? "" : suitsInBrief(entry, catalogue).join(", ")),
  }).filter(([, cell]) => entries.some(cell));
  const row = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [
    // Aligned columns would make every row as long as the longest.
    "<!-- prettier-ignore -->",
    row(columns.map(([name]) => name)),
    row(columns.map(() => "---")),
    ...entries.map((entry) => row(columns.map(([, cell]) => cell(entry)))),
  ].join("\n");
}

export function cataloguePage(registry) {
  const catalogue = registry.catalogue().sort((a, b) => (a.id < b.id ? -1 : 1));
  const sections = inReadingOrder(catalogue).flatMap((kind) => {
    const title = plural(kind).replaceAll("-", " ");
    const entries = catalogue.filter((entry) => entry.kind === kind);
    return [`## ${title[0].toUpperCase()}${title.slice(1)}`, table(entries, catalogue)];
  });
  return `${[preface, ...sections].join("\n\n")}\n`;
}

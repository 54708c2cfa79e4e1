import { figureColumn } from "@optilearn/tables/internal/text";
import type { PolicyResult, ProblemResult } from "optilearn";
import { barChart, shareGrid } from "./charts/rows.js";
import type { Content } from "./page/html.js";
import { section } from "./page/page.js";
import { foldedTable, nameColumn, shareText } from "./page/table.js";

/** Truths drawn afresh for each run spread a good policy evenly, which says nothing. */
function byAlternative({ alternatives }: ProblemResult, finished: PolicyResult[]): Content {
  const { name, shares } = finished[0]!;
  const unevenness = shares.reduce((sum, share) => sum + Math.abs(share - 1 / shares.length), 0);
  if (unevenness < 0.3) return null;
  const order = [...shares.keys()].sort((a, b) => shares[b]! - shares[a]!).slice(0, 12);
  const bars = order.map((i) => ({
    name: alternatives[i]!,
    share: shares[i]!,
    text: shareText(shares[i]!),
  }));
  return section(
    "By alternative",
    `The alternatives that ${name} tried most.`,
    barChart("share of experiments", bars),
    foldedTable([
      nameColumn(
        "alternative",
        bars.map((bar) => bar.name),
      ),
      ...finished.map((p) =>
        figureColumn(
          p.name,
          order.map((i) => shareText(p.shares[i]!)),
        ),
      ),
    ]),
  );
}

/** Where the experiments of the `finished` policies went. The first of them leads. */
export function spending(result: ProblemResult, finished: PolicyResult[]): Content {
  const ranks = finished[0]?.sharesByRank ?? [];
  if (ranks.length < 2 || !ranks.some((share) => share > 0)) return null;
  const hasRest = result.alternatives.length !== ranks.length;
  const titles = ranks.map((_, k) => `${k + 1}${hasRest && k === ranks.length - 1 ? "+" : ""}`);
  const rows = finished.map(({ name, sharesByRank }) => ({ name, shares: sharesByRank }));
  return [
    section(
      "Where the experiments went",
      "The percentage that each policy spent on the truly best alternative, the second best and so on.",
      shareGrid("true rank (1 is the best)", titles, rows),
      foldedTable([
        nameColumn(
          "policy",
          rows.map(({ name }) => name),
        ),
        ...titles.map((rank, k) =>
          figureColumn(
            `rank ${rank}`,
            rows.map((r) => shareText(r.shares[k]!)),
          ),
        ),
      ]),
    ),
    byAlternative(result, finished),
  ];
}

import type { ExperimentPlan } from "../suggest/experiments.js";
import type { SuggestedRows } from "../suggest/suggested-rows.js";
import type { Allocation, TrafficPlan } from "../suggest/traffic.js";
import { percent, plusMinus } from "./figures.js";

/** A column of text, for a terminal or a page. */
export interface GridColumn {
  readonly title: string;
  readonly cells: readonly string[];
  readonly align?: "left" | "right";
  /** In a terminal, longer cells are cut short, numbered, and given in full under the grid. */
  readonly maxWidth?: number;
}

export function figureColumn(title: string, cells: readonly (string | number)[]): GridColumn {
  return { title, cells: cells.map(String), align: "right" };
}

/** The columns that say which rows these are. */
function identityColumns({ columns, suggestions }: SuggestedRows): GridColumn[] {
  const ids = suggestions.map(({ id }) => id ?? "");
  const maxWidth = columns.features.length > 2 ? 24 : 48;
  return [
    figureColumn(
      "row",
      suggestions.map(({ row }) => row),
    ),
    ...(columns.id === undefined ? [] : [{ title: columns.id, cells: ids, maxWidth: 48 }]),
    ...columns.features.map((title) => {
      const values = suggestions.map(({ features }) => features[title]!);
      if (typeof values[0] === "number") return figureColumn(title, values);
      return { title, cells: values.map(String), maxWidth };
    }),
  ];
}

export function suggestionColumns(plan: ExperimentPlan): GridColumn[] {
  const { suggestions, outcome, results } = plan;
  const columns = identityColumns(plan);
  if (suggestions.some(({ count }) => count > 0)) {
    columns.push(
      figureColumn(
        "runs so far",
        suggestions.map(({ count }) => count),
      ),
    );
  }
  if (results > 0) {
    const predictions = suggestions.map(({ mean, sd }) => plusMinus(mean, sd));
    columns.push(figureColumn(`predicted ${outcome}`, predictions));
  }
  return columns;
}

export function allocationColumns(plan: TrafficPlan): GridColumn[] {
  const { suggestions } = plan;
  // An id says which row this is; further columns play no part in the answer.
  const features = plan.columns.id === undefined ? plan.columns.features : [];
  const column = (title: string, cell: (row: Allocation) => string | number): GridColumn =>
    figureColumn(title, suggestions.map(cell));
  return [
    ...identityColumns({ suggestions, columns: { ...plan.columns, features } }),
    column("successes", (row) => row.successes),
    column("trials", (row) => row.trials),
    column("rate (%)", (row) => plusMinus(100 * row.mean, 100 * row.sd)),
    column("chance best", (row) => percent(row.probabilityBest)),
    column("send next", (row) => percent(row.share)),
  ];
}

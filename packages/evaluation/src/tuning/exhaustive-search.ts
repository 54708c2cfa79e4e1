import type { Values } from "./option-path.js";
import { ranked, type Search } from "./search.js";

/** Tries every combination of dials that all have `levels`. */
export const exhaustiveSearch: Search = ({ dials, lossOf }) => {
  let combinations: Values[] = [{}];
  for (const { path, levels } of dials) {
    combinations = combinations.flatMap((values) =>
      Array.from({ length: levels!.count }, (_, k) => ({ ...values, [path]: levels!.at(k) })),
    );
  }
  const trials = combinations.map((values) => ({ values, loss: lossOf(values, 0) }));
  return ranked(trials).map(({ values }) => values);
};

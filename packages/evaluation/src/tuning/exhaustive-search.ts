import type { Values } from "./option-path.js";
import { ranked, type Search } from "./search.js";

/** Tries every combination of options that all have `levels`. */
export const exhaustiveSearch: Search = ({ tuned, lossOf }) => {
  let combinations: Values[] = [{}];
  for (const { path, levels } of tuned) {
    combinations = combinations.flatMap((values) =>
      Array.from({ length: levels!.count }, (_, k) => ({ ...values, [path]: levels!.at(k) })),
    );
  }
  const trials = combinations.map((values) => ({ values, loss: lossOf(values, 0) }));
  return ranked(trials).map(({ values }) => values);
};

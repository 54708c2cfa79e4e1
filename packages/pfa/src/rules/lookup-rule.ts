import { field, OptilearnError, type PolicySetup, type Situation, spread } from "@optilearn/core";
import { defineRule, weightsField } from "./define-rule.js";
import { scoreTraits, shareLeft, trait } from "./traits.js";

type Table = Readonly<Record<string, string>>;

/** The leaders, then those within one of their sds of the lead, within two, and the rest. */
const bands = 4;

function checkTable(table: Table, { alternatives, refuse }: PolicySetup): void {
  const ids = new Set(Array.from({ length: alternatives.size }, (_, i) => alternatives.id(i)));
  for (const [category, id] of Object.entries(table)) {
    if (ids.has(id)) continue;
    refuse(`table.${category}`, `is ${JSON.stringify(id)}; expected the id of an alternative`);
  }
}

/** The position that the table gives for this context, if there is one and it is eligible. */
function lookUp(table: Table, by: string, situation: Situation): number | undefined {
  const { context, alternatives, eligible } = situation;
  if (context === undefined) return undefined;
  if (!Object.hasOwn(context, by)) {
    const message = `context has no ${JSON.stringify(by)}, which the lookup rule's table is by.`;
    throw new OptilearnError("invalid-option", message, { details: { path: "context" } });
  }
  const id = table[String(Reflect.get(context, by))];
  for (const i of eligible) if (alternatives.id(i) === id) return i;
  return undefined;
}

/**
 * Decides by table. `table` names an alternative for each category of the context. Where it is
 * silent, the score is mean + z · sd, with z read from `weights` by the stage of the budget and
 * the distance from the lead. All zeros are greedy, and any constant is interval estimation.
 *
 * It assumes no shape, so each cell must be tuned on its own. O(n).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.3.
 */
export const lookupRule = defineRule({
  id: "lookup-rule",
  summary: "A table from the context to an alternative, or from the state to a bonus to tune.",
  options: {
    by: field.string().optional().about("The feature of the context that `table` is by."),
    table: field
      .dictionary(field.string())
      .optional()
      .about("The id of the alternative for each category."),
    stages: field
      .integer({ min: 1, max: 1000 })
      .default(2)
      .about("How many equal stages the budget is cut into."),
    weights: weightsField.about(
      "Bonuses in sds, four a stage: leading, within one sd, within two, and beyond. 0 if left out.",
    ),
  },
  start: ({ stages }) => new Array<number>(stages * bands).fill(0),
  create({ by, table, stages, weights }, setup) {
    if (table && by === undefined)
      setup.refuse("by", "is missing; expected a context feature's name");
    if (!table && by !== undefined) setup.refuse("table", "is missing; expected one beside `by`");
    if (table) checkTable(table, setup);
    if (!table || weights.some((weight) => weight !== 0)) setup.require(spread);
    return {
      score(situation, into) {
        const listed = table && lookUp(table, by!, situation);
        if (listed !== undefined) {
          for (const i of situation.eligible) into[i] = i === listed ? 0 : -Infinity;
          return;
        }
        // The allowance keeps rounding from moving a stage's first step into the stage before.
        const stage = Math.min(stages - 1, Math.floor(stages * (1 - shareLeft(situation)) + 1e-12));
        scoreTraits(situation, into, (traits) => {
          const [gap, sd] = [traits[trait.gap]!, traits[trait.sd]!];
          const band = gap === 0 ? 0 : Math.min(bands - 1, Math.ceil(-gap / sd));
          return gap + weights[stage * bands + band]! * sd;
        });
      },
    };
  },
});

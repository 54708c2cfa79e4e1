import { definePolicy, defineScorer, field } from "@optilearn/core";

/** Feeds a belief under check. */
export const referenceExplorer = definePolicy({
  id: "reference-explorer",
  summary: "Any eligible alternative, alone or in a duel with another.",
  options: { duels: field.boolean().default(false).about("Name a rival with each choice.") },
  create: ({ duels }) => ({
    choose({ eligible }, random) {
      const left = Array.from(eligible);
      const take = (): number[] => left.splice(random.integer(left.length), 1);
      const index = take()[0]!;
      return { index, against: duels && left.length > 0 ? take() : undefined };
    },
  }),
});

/** Feeds a selector under check. */
export const referenceScorer = defineScorer({
  id: "reference-scorer",
  summary: "The mean, plus a bonus for having been tried little.",
  options: {},
  create: () => ({
    score({ belief: { means }, eligible, counts }, into) {
      for (const i of eligible) into[i] = means[i]! + 2 / (1 + counts[i]!);
    },
  }),
});

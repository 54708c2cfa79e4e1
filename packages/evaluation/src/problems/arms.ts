import { field, type Setup } from "@optilearn/core";
import { type Random, shuffle, type Vector } from "@optilearn/math";
import { armOptions, type ArmOptions, countOf, refuseOthers } from "./arm-options.js";
import { categoricalArms } from "./categorical-arms.js";
import { families, type Family, type Parameter, type Parameters } from "./families.js";
import { entryOf, extentOf, type PerAlternative } from "./noisy-values.js";
import { defineProblem, type ListedWorld, type Problem } from "./problem.js";

/** Values that stay still, with outcomes of one family. */
function familyWorld(family: Family, values: Vector, noiseSd: PerAlternative): ListedWorld {
  const { above = -Infinity, min = above, max = Infinity } = family.allows;
  return {
    values,
    range: [min, max],
    fallsWithOutcomes: family.fallsWithOutcomes,
    draw: ({ index }, random) =>
      family.drawOutcome(values[index]!, random, entryOf(noiseSd, index)),
    drawAt: (value, { index }, random) =>
      family.drawOutcome(value, random, entryOf(noiseSd, index)),
  };
}

function familyArms(family: Family, options: ArmOptions, refuse: Setup["refuse"]): Problem {
  const { values, goal } = options;
  const names = Object.keys(family.defaults) as Parameter[];
  refuseOthers(options, ["values", ...names], refuse);
  const { isPlain, expected } = field.number(family.allows).rules;
  values?.forEach((value, i) => {
    if (!isPlain!(value)) refuse(`values[${i}]`, `is ${value}; expected ${expected}`);
  });
  const defaults = { ...family.defaults, ...(values && family.suitedTo?.(values)) };
  const prior = Object.fromEntries(names.map((name) => [name, options[name] ?? defaults[name]!]));
  if (options.family === "uniform" && extentOf([prior.shape!].flat())[0] <= 1) {
    refuse("shape", "must be above 1 for uniform outcomes, or an endpoint has no mean");
  }
  const count = countOf(options.count, { values, ...prior }, refuse);
  const priorOf = (index: number): Parameters =>
    Object.fromEntries(names.map((name) => [name, entryOf(prior[name]!, index)])) as Parameters;
  const shared = names.every((name) => typeof prior[name] === "number") ? priorOf(0) : undefined;

  function drawValues(random: Random): Vector {
    if (!values) {
      return new Float64Array(count).map((_, i) => family.drawValue(shared ?? priorOf(i), random));
    }
    const dealt = Float64Array.from(values);
    if (options.shuffle) shuffle(random, dealt);
    return dealt;
  }
  return {
    alternatives: count,
    belief: { use: family.belief, ...prior },
    perAlternative: names,
    goal,
    start: (random) => familyWorld(family, drawValues(random), prior.noiseSd ?? 0),
  };
}

export const armsProblem = defineProblem({
  id: "arms",
  summary: "Independent alternatives, with truths that are fixed or drawn from the prior.",
  options: armOptions,
  create: (options, { refuse }) =>
    options.family === "categorical"
      ? categoricalArms(options, refuse)
      : familyArms(families[options.family], options, refuse),
});

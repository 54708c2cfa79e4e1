import type { Setup } from "@optilearn/core";
import { drawCategorical, drawDirichlet, shuffle, type Vector } from "@optilearn/math";
import { type ArmOptions, countOf, refuseOthers } from "./arm-options.js";
import { entryOf, extentOf, type PerAlternative } from "./noisy-values.js";
import type { ListedWorld, Problem } from "./problem.js";

const usualLevels = 5;
const rounding = 1e-6;

function categoricalWorld(rows: readonly Vector[], levels: readonly number[]): ListedWorld {
  const values = rows.map((row) => levels.reduce((sum, level, k) => sum + level * row[k]!, 0));
  const range = extentOf(levels);
  const draw: ListedWorld["draw"] = ({ index }, random) =>
    levels[drawCategorical(random, rows[index]!)]!;
  return {
    values,
    range,
    draw,
    // Just enough of the outcomes go to one end of the scale to move the mean to the value.
    drawAt(value, pull, random) {
      const own = values[pull.index]!;
      const end = range[value > own ? 1 : 0];
      return random.uniform() < (value - own) / (end - own) ? end : draw(pull, random);
    },
  };
}

export function categoricalArms(options: ArmOptions, refuse: Setup["refuse"]): Problem {
  refuseOthers(options, ["probabilities", "concentration", "levels"], refuse);
  const { probabilities, concentration = 1, goal } = options;
  const hasRows = typeof concentration !== "number" && typeof concentration[0] !== "number";
  const priors = (hasRows ? concentration : [concentration]) as readonly PerAlternative[];
  const isShared = priors.length === 1;
  const lists = { probabilities, concentration: isShared ? undefined : priors };
  const count = countOf(options.count, lists, refuse);

  const example = probabilities?.[0] ?? priors[0]!;
  const length = typeof example === "number" ? usualLevels : Math.max(2, example.length);
  const levels = options.levels ?? Array.from({ length }, (_, k) => k + 1);
  if (new Set(levels).size < levels.length) refuse("levels", "has a repeat; expected each once");
  for (const [name, rows = []] of Object.entries({ probabilities, concentration: priors })) {
    if (rows.every((row) => typeof row === "number" || row.length === levels.length)) continue;
    refuse(name, `needs an entry for each of the ${levels.length} levels in every row`);
  }
  probabilities?.forEach((row, i) => {
    const total = row.reduce((a, b) => a + b);
    if (Math.abs(total - 1) > rounding)
      refuse(`probabilities[${i}]`, `adds to ${total}; expected 1`);
  });
  const weights = priors.map((prior) => levels.map((_, k) => entryOf(prior, k)));

  return {
    alternatives: count,
    belief: { use: "dirichlet-multinomial", concentration, values: levels },
    perAlternative: isShared ? [] : ["concentration"],
    goal,
    start(random) {
      const rows = Array.from({ length: count }, (_, i): Vector => {
        if (probabilities) return probabilities[i]!;
        const row = new Float64Array(levels.length);
        drawDirichlet(random, weights[isShared ? 0 : i]!, row);
        return row;
      });
      if (probabilities && options.shuffle) shuffle(random, rows);
      return categoricalWorld(rows, levels);
    },
  };
}

import type { Belief } from "../belief/belief.js";
import { OrientedBelief } from "../belief/oriented-belief.js";
import type { Goal } from "../model/situation.js";
import type { Spec } from "../options/spec.js";
import type { PartBuilder } from "./part-builder.js";
import type { BeliefSetup } from "./define.js";
import type { BeliefFrame } from "./part.js";

export function buildBelief(
  parts: PartBuilder,
  spec: unknown,
  frame: BeliefFrame,
  goal: Goal,
): { belief: OrientedBelief; spec: Spec } {
  const resolved = parts.resolve("belief", spec, "belief");
  const { part, options, label } = resolved;
  const withheld = part.withholds?.(options as never, frame) ?? [];
  const offers = (part.offers ?? []).filter((capability) => !withheld.includes(capability));
  const members = ["means", "observe", "fork", "save", "load", ...offers.flatMap((c) => c.members)];
  const { size } = frame.alternatives;

  const belief = parts.make<Belief, BeliefSetup>(resolved, members, (setup) => ({
    ...setup,
    ...frame,
    goal,
    perAlternative(option, value) {
      if (typeof value === "number") return new Float64Array(size).fill(value);
      if (value.length === size) return Float64Array.from(value);
      return setup.refuse(
        option,
        `is a list of ${value.length}; expected one number, or one for each of the ${size} alternatives`,
      );
    },
  }));
  const offered = new Set(offers.map(({ name }) => name));
  return {
    belief: new OrientedBelief(belief, offered, goal === "maximize" ? 1 : -1, label),
    spec: resolved.spec,
  };
}

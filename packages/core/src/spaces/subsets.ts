import type { Features } from "../model/situation.js";
import * as field from "../options/fields.js";
import { defineSpace, searchOptions } from "./space.js";

/** Every way to pick `size` of the members. A point has a feature per member: 1 if in, else 0. */
export const subsets = defineSpace({
  id: "subsets",
  summary: "Every subset of a given size.",
  options: {
    members: field
      .either(field.integer({ min: 1, max: 10_000 }), field.list(field.string(), { minLength: 1 }))
      .about("Their names, or a count."),
    size: field.integer({ min: 1 }).about("How many are in each subset."),
    ...searchOptions,
  },
  create({ members, size, candidates, renew }, { refuse }) {
    const names =
      typeof members === "number" ? Array.from({ length: members }, (_, i) => `${i}`) : members;
    if (new Set(names).size < names.length) refuse("members", "repeats a name; expected each once");
    if (size > names.length)
      refuse("size", `is ${size}; expected at most the ${names.length} members`);
    const pointOf = (chosen: readonly string[]): Features =>
      Object.fromEntries(names.map((name) => [name, chosen.includes(name) ? 1 : 0]));
    const marked = (point: Features, mark: number): string[] =>
      names.filter((name) => Reflect.get(point, name) === mark);

    return {
      dimensions: names.length,
      candidates,
      renew,
      pointAt(coordinates) {
        const order = [...names.keys()].sort((a, b) => coordinates[b]! - coordinates[a]!);
        return pointOf(order.slice(0, size).map((i) => names[i]!));
      },
      coordinatesOf: (point) => names.map((name) => (Reflect.get(point, name) === 1 ? 0.75 : 0.25)),
      near(point, random) {
        const [inside, outside] = [marked(point, 1), marked(point, 0)];
        if (outside.length === 0) return point;
        do {
          const [i, j] = [random.integer(inside.length), random.integer(outside.length)];
          [inside[i], outside[j]] = [outside[j]!, inside[i]!];
        } while (random.uniform() < 0.3);
        return pointOf(inside);
      },
      refuses(point) {
        const fits =
          Object.keys(point).length === names.length &&
          marked(point, 1).length === size &&
          marked(point, 0).length === names.length - size;
        return fits ? undefined : `1 for ${size} of the members and 0 for each of the others`;
      },
      name: (point) =>
        marked(point, 1)
          .map((name) => (/["+]/.test(name) ? JSON.stringify(name) : name))
          .join("+"),
    };
  },
});

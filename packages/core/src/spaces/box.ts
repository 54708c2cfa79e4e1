import { drawNormal } from "@optilearn/math";
import { listOf, show } from "../errors/show.js";
import type { Features } from "../model/situation.js";
import * as field from "../options/fields.js";
import { parameterField, readParameter } from "./parameter.js";
import { defineSpace, searchOptions } from "./space.js";

type Point = Readonly<Record<string, number | string>>;

/** Every combination of some real, integer and category parameters. */
export const box = defineSpace({
  id: "box",
  summary: "A box of real, integer and category parameters.",
  options: {
    parameters: field
      .dictionary(parameterField)
      .about(
        "By name: { min, max, integer, scale, step }, or a list of categories, numbers or booleans.",
      ),
    ...searchOptions,
  },
  create({ parameters, candidates, renew }, { refuse }) {
    const sides = Object.entries(parameters).map(([name, given]) => ({
      name,
      ...readParameter(given, (problem) => refuse(`parameters.${name}`, problem)),
    }));
    if (sides.length === 0) refuse("parameters", "is empty; expected at least one parameter");
    const blank: Point = Object.fromEntries(sides.map(({ name }) => [name, NaN]));
    const pointAt = (coordinates: ArrayLike<number>): Point => {
      const point = { ...blank };
      sides.forEach((side, k) => (point[side.name] = side.valueAt(coordinates[k]!)));
      return point;
    };
    const booleans = sides.filter(({ isBoolean }) => isBoolean).map(({ name }) => name);
    const present = (point: Features): Features =>
      ({
        ...point,
        ...Object.fromEntries(booleans.map((name) => [name, (point as Point)[name] === 1])),
      }) as Features;

    return {
      ...(booleans.length > 0 && { present }),
      dimensions: sides.length,
      candidates,
      renew,
      pointAt,
      coordinatesOf: (point) =>
        sides.map((side) => side.coordinateOf((point as Point)[side.name]!)),
      near(point, random) {
        // Steps from a thousandth to a third of the box: the right size is not known in advance.
        const step = 10 ** (-3 + 2.5 * Math.sqrt(random.uniform()));
        return pointAt(
          sides.map((side) => {
            const u = side.coordinateOf((point as Point)[side.name]!);
            if (side.isOrdered) return Math.min(1, Math.max(0, u + step * drawNormal(random)));
            return random.integer(sides.length + 1) === 0 ? random.uniform() : u;
          }),
        );
      },
      refuses(point) {
        if (Object.keys(point).length !== sides.length) {
          return `the parameters ${listOf(Object.keys(parameters), "and")}`;
        }
        const side = sides.find((side) => !side.allows((point as Point)[side.name]));
        return side && `${show(side.name)} to be ${side.expected}`;
      },
      name: (point) =>
        sides
          .map(({ name, levelOf }) => {
            const value = (point as Point)[name];
            return `${name}=${JSON.stringify(levelOf ? levelOf(value as number) : value)}`;
          })
          .join(" "),
    };
  },
});

import { definePolicy, type Features, field, type Indices, leadersAmong } from "@optilearn/core";
import { type Cell, CellTree } from "./cell-tree.js";

/**
 * Hierarchical optimistic optimisation: bound the best value in each cell by its mean reward, plus
 * a bonus for noise, plus what the value may vary within it, and by the higher of its halves'
 * bounds. Follow the higher bound down to an untried cell, and try a random point of it.
 *
 * It needs no model, only that the value be smooth near its peak. It suits a few dimensions and
 * many cheap experiments. O(n) a decision, after n outcomes.
 *
 * Bubeck, Munos, Stoltz and Szepesvári, X-Armed Bandits.
 */
export const hoo = definePolicy({
  id: "hoo",
  summary: "A tree search that halves a space where its upper bound is highest.",
  policyClass: "CFA",
  options: {
    noiseSd: field.number({ min: 0 }).default(0.1).about("Of an outcome about its value."),
    variation: field.number({ min: 0 }).default(1).about("How far values differ across the space."),
    decay: field
      .number({ above: 0, below: 1 })
      .default(0.7)
      .about("The share of that variation left once every dimension is halved."),
  },
  create({ noiseSd, variation, decay }, setup) {
    const space = setup.space ?? setup.refuse("", "needs a space, such as a box, as alternatives");
    const tree = new CellTree(space.dimensions);
    const coordinatesOf = (index: number): number[] =>
      space.coordinatesOf(setup.alternatives.features(index)!);
    const margin = ({ count }: Cell): number =>
      noiseSd * Math.sqrt((2 * Math.log(tree.at("")!.count)) / count);

    function isRetired(point: Features, active: Indices): boolean {
      const { alternatives } = setup;
      if (active.length === alternatives.size) return false;
      const [id, isActive] = [space.name(point), new Set(active)];
      for (let i = 0; i < alternatives.size; i++)
        if (alternatives.id(i) === id) return !isActive.has(i);
      return false;
    }

    /** The bound of every cell that has rewards. That of any other is infinite. */
    function upperBounds(): (path: string) => number {
      const bounds = new Map<string, number>();
      function visit(path: string): number {
        const cell = tree.at(path);
        if (!cell) return Infinity;
        const own =
          cell.total / cell.count +
          margin(cell) +
          variation * decay ** (path.length / space.dimensions);
        const bound = Math.min(own, Math.max(visit(`${path}0`), visit(`${path}1`)));
        bounds.set(path, bound);
        return bound;
      }
      visit("");
      return (path) => bounds.get(path) ?? Infinity;
    }

    return {
      ignoresPending: true,
      choose({ alternatives, active, eligible }, random) {
        const boundOf = upperBounds();
        let path = "";
        while (tree.at(path)) {
          const [lower, upper] = [boundOf(`${path}0`), boundOf(`${path}1`)];
          path += lower === upper ? random.integer(2) : Number(upper > lower);
        }
        const point = space.pointAt(tree.drawWithin(path, random));
        const isAmongFew = eligible.length < active.length;
        if (!isAmongFew && !isRetired(point, active)) return { point };

        // The point will not do, so take the eligible one whose cells have the highest bound.
        const bounds = new Float64Array(alternatives.size);
        for (const i of eligible) {
          bounds[i] = Math.min(...tree.pathsTo(coordinatesOf(i)).map(boundOf));
        }
        return { tied: leadersAmong(bounds, eligible) };
      },
      /** One lucky outcome proves little, so it starts from the cell with the best lower bound. */
      recommend({ active }) {
        const countAt = (path: string): number => tree.at(path)?.count ?? 0;
        let [path, highest] = ["", -Infinity];
        for (const [candidate, cell] of tree.entries()) {
          const lowerBound = cell.total / cell.count - margin(cell);
          if (lowerBound > highest) [path, highest] = [candidate, lowerBound];
        }
        const trail: number[] = [];
        for (; tree.at(path); path += Number(countAt(`${path}1`) > countAt(`${path}0`))) {
          trail.push(tree.at(path)!.first);
        }
        const isActive = new Set(active);
        return trail.filter((i) => isActive.has(i)).slice(-1);
      },
      learn: ({ index, reward }) => tree.record(coordinatesOf(index), index, reward),
      save: () => tree.save(),
      load: (state) => tree.load(state),
    };
  },
});

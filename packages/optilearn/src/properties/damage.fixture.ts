import { createLearner, restoreLearner } from "optilearn";
import { alternatives, beliefIds, policyIds, policyOf, worldOf } from "../parts.fixture.js";
import { assertWorks, attempt, beliefServing, registry, throughJson } from "./soundness.fixture.js";

/** A snapshot with outcomes, a newcomer, a retirement and pending decisions in it. */
function midway(parts) {
  const learner = createLearner({ alternatives, budget: 14, seed: 1, ...parts }, { registry });
  for (const outcome of [1, 0, 1, 1, 0]) {
    const { id } = learner.ask();
    if (attempt(() => learner.tell(id, outcome)).refusal) learner.tell(id, 1);
  }
  attempt(() => learner.add({ id: "d", features: [1, 1, 0] }));
  attempt(() => learner.retire("a"));
  attempt(() => learner.ask());
  return throughJson(learner.snapshot());
}

const thompson = { use: "thompson" };
const tuned = { use: "boltzmann", theta: { use: "tuned-online", values: [1, 2] } };
const box = { use: "box", parameters: { x: { min: 0, max: 1 }, c: ["p", "q"] }, candidates: 4 };

/** By name, the sections worth damaging and a way to make the snapshot. */
export const subjects = [
  ["the learner", undefined, { belief: { use: "normal" }, policy: { use: "boltzmann" } }],
  [
    "a search",
    undefined,
    { alternatives: box, belief: { use: "gaussian-process" }, policy: thompson },
  ],
  ["a tuned option", ["policy", "decisions"], { belief: { use: "normal" }, policy: tuned }],
  ...beliefIds.map((use) => [use, ["belief"], { belief: worldOf(use).belief, policy: thompson }]),
  ...policyIds.map((use) => [
    use,
    ["policy", "decisions"],
    { belief: beliefServing(use), policy: policyOf(use) },
  ]),
].map(([name, sections, parts]) => ({ name, sections, take: () => midway(parts) }));

function pathsIn(node, path) {
  if (typeof node !== "object" || node === null) return [path];
  return [path, ...Object.keys(node).flatMap((key) => pathsIn(node[key], [...path, key]))];
}

export function pathsOf(snapshot, sections) {
  if (!sections) return pathsIn(snapshot, []).slice(1);
  // Options have a property of their own, and the ledger is the same for every part but for notes.
  const isOwn = (path) => path.includes("state") || path.includes("note");
  return sections.flatMap((section) => pathsIn(snapshot[section], [section])).filter(isOwn);
}

const becomes = (value) => () => value;
const scaled = (change) => (old) => (typeof old === "number" ? change(old) : [old]);

export const damages = {
  deleted: becomes(undefined),
  null: becomes(null),
  text: becomes("text"),
  "an empty list": becomes([]),
  "an empty object": becomes({}),
  zero: becomes(0),
  negative: becomes(-1),
  fraction: becomes(0.5),
  large: becomes(2 ** 31),
  huge: becomes(2 ** 52),
  increased: scaled((x) => x + 1),
  lengthened: (old) => (Array.isArray(old) ? [...old, old.at(-1) ?? 0] : true),
};

/** Returns the refusal, if there is one. */
export function restoreDamaged(snapshot, path, damage) {
  const copy = structuredClone(snapshot);
  const parent = path.slice(0, -1).reduce((node, key) => node[key], copy);
  const key = path.at(-1);
  const value = damages[damage](parent[key]);
  if (value === undefined && Array.isArray(parent)) parent.splice(key, 1);
  else parent[key] = value;
  const { value: learner, refusal } = attempt(() =>
    restoreLearner(throughJson(copy), { registry }),
  );
  if (learner) assertWorks(learner, [1, 1]);
  return refusal;
}

// Memory in use after a million steps and after ten million, with history off.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as o from "./library.js";
import { report } from "./timing.js";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

function megabytesInUse() {
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

report(
  [o.thompson(), o.gittins()].map((policy) => {
    const world = o.createRandom(1);
    const study = { alternatives: 10, belief: o.betaBernoulli(), history: false, seed: 1 };
    const learner = o.createLearner({ ...study, policy });
    const [baseline, measured] = [1e6, 9e6].map((steps) => {
      for (let step = 0; step < steps; step++) {
        const { id, alternative } = learner.ask();
        learner.tell(id, world.uniform() < Number(alternative) / 10 ? 1 : 0);
      }
      return megabytesInUse();
    });
    return { name: `${policy.use}, 10 million steps against 1`, measured, baseline, unit: "MB" };
  }),
);

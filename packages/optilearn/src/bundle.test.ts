import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bundle, learning } from "./bundle.fixture.js";
import { createRegistry } from "./index.js";

const application = `
  import { createLearner } from "@optilearn/core";

  const study = { alternatives: ["a", "b", "c"], belief: betaBernoulli(), policy: thompson() };
  const learner = createLearner({ ...study, seed: 1 });
  ${learning}
  report(best);
`;

const catalogue = createRegistry()
  .catalogue()
  .filter(({ kind }) => ["belief", "policy", "scorer"].includes(kind));

test.each([
  [
    "their own packages",
    `import { betaBernoulli } from "@optilearn/beliefs"; import { thompson } from "@optilearn/cfa";`,
  ],
  ["optilearn", `import { betaBernoulli, thompson } from "optilearn";`],
])("one belief and one policy from %s bring no others", async (_, imports) => {
  const { code, modules } = await bundle(imports + application);

  const bundled = catalogue.filter(({ id }) => code.includes(`id:"${id}"`)).map(({ id }) => id);
  expect(bundled.sort()).toEqual(["beta-bernoulli", "thompson"]);
  const unwanted = /ml-matrix|jstat|(^|\/)(pfa|vfa|dla|evaluation)\/dist\//;
  expect(modules.filter((path) => unwanted.test(path))).toEqual([]);
  expect(code.length).toBeLessThan(160_000);

  const reported: string[] = [];
  runInNewContext(code, { report: (best: string) => reported.push(best) });
  expect(reported).toEqual(["b"]);
});

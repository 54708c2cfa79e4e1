import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { npmInstall, runIn, writeFiles } from "./shell.js";

const name = "optilearn-plugin-hopeful";
const policy = { use: "hopeful", theta: 0.5 };

const applicationFiles = {
  "study.json": { alternatives: ["a", "b", "c"], belief: { use: "normal" }, policy, seed: 1 },
  "experiment.json": {
    problems: [{ use: "arms", count: 5 }],
    policies: [policy, { use: "random" }],
    objective: "cumulative",
    budget: 50,
    runs: 100,
  },
  "learn.js": `
    import { readFileSync } from "node:fs";
    import { Registry } from "@optilearn/core";
    import { createLearner, createRegistry } from "optilearn";
    import plugin from "${name}";

    if (!(createRegistry() instanceof Registry)) throw new Error("There are two copies of core.");
    const study = JSON.parse(readFileSync("study.json", "utf8"));
    const learner = createLearner(study, { plugins: [plugin] });
    for (let step = 0; step < 30; step++) {
      const { id, alternative } = learner.ask();
      learner.tell(id, alternative === "b" ? 1 : 0);
    }
    console.log(learner.recommend().alternative);
  `,
};

/** Scaffolds a plugin with an installed command, and checks it with nothing installed beside it. */
export function scaffoldPlugin(optilearn, parent) {
  const folder = join(parent, name);
  runIn(parent, optilearn, "plugin", "new", folder);
  runIn(parent, optilearn, "plugin", "check", folder);
  return folder;
}

/** Runs the plugin's own test as its README says, and gives its tarball. */
export function testAndPackPlugin(folder, tarballs) {
  npmInstall(folder, "--no-save", ...Object.values(tarballs));
  assert.match(runIn(folder, "npm", "test").stdout, /pass [1-9]/);
  const pack = ["pack", "--json", "--pack-destination", ".."];
  const [{ filename }] = JSON.parse(runIn(folder, "npm", ...pack).stdout);
  rmSync(folder, { recursive: true });
  return join(folder, "..", filename);
}

/** `plugin` is an installed package's name, or a folder. */
export function checkPluginInCommand(optilearn, folder, plugin = name) {
  writeFiles(folder, applicationFiles);
  runIn(folder, optilearn, "plugin", "check", plugin);
  const command = ["compare", "experiment.json", "--plugin", plugin, "--json", "--workers"];
  const [two, one] = ["2", "1"].map(
    (n) => JSON.parse(runIn(folder, optilearn, ...command, n).stdout).results,
  );
  assert.deepEqual(two, one);
  assert.match(two[0].leader, /^hopeful/);
  assert.ok(two[0].policies.every(({ failedRuns }) => failedRuns === 0));
}

/** For an application that has the plugin's tarball installed. */
export function checkPluginInApplication(application) {
  const installed = join(application, "node_modules", name);
  assert.deepEqual(readdirSync(installed).sort(), ["README.md", "index.js", "package.json"]);
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(installed, "README.md"), "utf8"));
  writeFiles(application, { ...applicationFiles, "readme.js": example });
  runIn(application, "node", "readme.js");
  assert.equal(runIn(application, "node", "learn.js").stdout.trim(), "b");
}

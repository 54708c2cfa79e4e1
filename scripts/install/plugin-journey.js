import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { runIn, writeFiles } from "./shell.js";
import { installFromTarballs } from "./tarballs.js";

const name = "optilearn-plugin-hopeful";
const policy = { use: "hopeful", theta: 0.5 };

const applicationFiles = {
  "package.json": {
    name: "application",
    private: true,
    type: "module",
    dependencies: { optilearn: "*", "@optilearn/cli": "*" },
  },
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
    import { createLearner } from "optilearn";
    import plugin from "${name}";

    const study = JSON.parse(readFileSync("study.json", "utf8"));
    const learner = createLearner(study, { plugins: [plugin] });
    for (let step = 0; step < 30; step++) {
      const { id, alternative } = learner.ask();
      learner.tell(id, alternative === "b" ? 1 : 0);
    }
    console.log(learner.recommend().alternative);
  `,
};

const optilearn = (application, ...args) =>
  runIn(application, join(application, "node_modules", ".bin", "optilearn"), ...args).stdout;

/** Scaffolds a plugin with the application's command, tests it, and gives its tarball. */
function author(application, folder, tarballs) {
  optilearn(application, "plugin", "new", folder);
  optilearn(application, "plugin", "check", folder);
  installFromTarballs(folder, tarballs);
  assert.match(runIn(folder, "npm", "test").stdout, /pass [1-9]/);
  const [{ filename }] = JSON.parse(runIn(folder, "npm", "pack", "--json").stdout);
  return join(folder, filename);
}

function use(application) {
  const installed = join(application, "node_modules", name);
  assert.deepEqual(readdirSync(installed).sort(), ["README.md", "index.js", "package.json"]);
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(installed, "README.md"), "utf8"));
  writeFiles(application, { "readme.js": example });
  runIn(application, "node", "readme.js");
  assert.equal(runIn(application, "node", "learn.js").stdout.trim(), "b");
  optilearn(application, "plugin", "check", name);

  const command = ["compare", "experiment.json", "--plugin", name, "--json", "--workers"];
  const [two, one] = ["2", "1"].map(
    (n) => JSON.parse(optilearn(application, ...command, n)).results,
  );
  assert.deepEqual(two, one);
  assert.match(two[0].leader, /^hopeful/);
  assert.ok(two[0].policies.every(({ failedRuns }) => failedRuns === 0));
}

/** From an empty folder to a packed plugin at work in an application. */
export function checkPluginJourney(scratch, tarballs) {
  const [application, folder] = [join(scratch, "application"), join(scratch, name)];
  writeFiles(application, applicationFiles);
  installFromTarballs(application, tarballs);
  installFromTarballs(application, tarballs, author(application, folder, tarballs));
  rmSync(folder, { recursive: true });
  use(application);
}

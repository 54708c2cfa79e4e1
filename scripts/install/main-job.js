import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";
import { runIn, runTool, writeFiles } from "./shell.js";

const example = (...path) => readFileSync(join(root, "examples", ...path), "utf8");

const program = `
  import { createLearner, normal, thompson } from "optilearn";

  const study = { alternatives: ["a", "b", "c"], belief: normal(), policy: thompson(), seed: 1 };
  const learner = createLearner(study);
  for (let step = 0; step < 60; step++) {
    const { id, alternative } = learner.ask();
    learner.tell(id, alternative === "b" ? 1 : 0);
  }
  console.log(learner.recommend().alternative);

  // @ts-expect-error This compiles only if the types have been lost.
  export const wrong = () => normal({ sd: "wide" });
`;

const tablesProgram = `
  import { suggestionReport } from "@optilearn/reports";
  import { suggest } from "@optilearn/tables";

  const plan = await suggest("coatings.csv", { outcome: "hardness", batch: 4, details: true });
  console.log(plan.suggestions.length, plan.outcome, suggestionReport(plan).includes("<svg"));

  // @ts-expect-error This compiles only if the types have been lost.
  export const wrong = () => suggest([], { outcome: 1 });
`;

/** Gives what a program prints. It must compile with no `@types` at all. */
function compileAndRun(application, source) {
  const compilerOptions = { module: "NodeNext", target: "ES2023", strict: true, types: [] };
  writeFiles(application, {
    "main.ts": source,
    "tsconfig.json": { compilerOptions, files: ["main.ts"] },
  });
  runTool(application, "tsc");
  return runIn(application, "node", "main.js").stdout.trim();
}

/** Suggests from a table and draws the report, in a program. */
export function checkTables(application) {
  writeFiles(application, { "coatings.csv": example("tables", "synthetic-coatings.csv") });
  assert.equal(compileAndRun(application, tablesProgram), "4 hardness true");
}

/** Runs a learner in a program, in which the types of `packages` must resolve. */
export function checkLibrary(application, packages) {
  const imports = packages.map((name, k) => `export * as p${k} from "${name}";\n`).join("");
  assert.equal(compileAndRun(application, program + imports), "b");
  assert.ok(existsSync(join(application, "node_modules/optilearn/schemas/study.json")));
}

/** Suggests from a table, compares on two workers, and keeps a study in SQLite. */
export function checkCommand(optilearn, folder) {
  const run = (line) => runIn(folder, optilearn, ...line.split(" ")).stdout;
  const json = (line) => JSON.parse(run(`${line} --json`));
  const policies = [{ use: "random" }, { use: "thompson" }];
  writeFiles(folder, {
    "coatings.csv": example("tables", "synthetic-coatings.csv"),
    "catalysts.json": example("studies", "catalysts.json"),
    "race.json": { problems: [{ use: "arms" }], policies, objective: "cumulative", budget: 100 },
  });
  assert.match(run("--version"), /^\d+\.\d+\.\d+/);

  run("suggest coatings.csv --outcome hardness --batch 4 --out next.csv");
  assert.equal(readFileSync(join(folder, "next.csv"), "utf8").trim().split("\n").length, 5);

  const { results } = json("compare race.json --workers 2 --report race.html");
  assert.equal(results[0].leader, "thompson");
  assert.match(readFileSync(join(folder, "race.html"), "utf8"), /<svg/);

  const at = "--store lab.db --name catalysts";
  run(`study create catalysts.json ${at}`);
  const { id, alternative } = json(`study ask ${at}`);
  run(`study tell ${id} 90 ${at}`);
  assert.equal(json(`study recommend ${at}`).alternative, alternative);
}

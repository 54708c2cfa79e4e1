import type { Names } from "./names.js";

function manifest({ packageName, id }: Names, version: string): string {
  const range = `^${version}`;
  const fields = {
    name: packageName,
    version: "0.1.0",
    description: `The ${id} policy for Optilearn`,
    keywords: ["optilearn-plugin"],
    license: "MIT",
    type: "module",
    engines: { node: ">=20.19" },
    exports: "./index.js",
    files: ["**/*.js", "!**/*.test.js"],
    scripts: { test: "node --test", prepublishOnly: "npm test" },
    peerDependencies: { "@optilearn/core": range },
    devDependencies: { "@optilearn/core": range, "@optilearn/testing": range, optilearn: range },
  };
  return `${JSON.stringify(fields, null, 2)}\n`;
}

const source = ({ packageName, id, exportName }: Names): string => `// @ts-check
import { definePlugin, defineScorer, field } from "@optilearn/core";

/**
 * An optimistic index: the mean, and a bonus that shrinks as an alternative is tried.
 *
 * @param {number} mean
 * @param {number} count Observations of this alternative.
 * @param {number} total Observations of all.
 * @param {number} theta
 * @returns {number}
 */
function index(mean, count, total, theta) {
  if (count === 0) return Infinity;
  return mean + theta * Math.sqrt(Math.log(1 + total) / count);
}

/** A scorer only scores. Core takes the highest, breaks ties, and mirrors it to minimise. */
const policy = defineScorer({
  id: "${id}",
  summary: "The mean plus a bonus for alternatives that have seldom been tried.",
  policyClass: "CFA",
  options: {
    theta: field.number({ min: 0 }).default(1).about("The weight of the bonus."),
  },
  create: ({ theta }) => ({
    score({ belief, counts, observations, eligible }, into) {
      for (const i of eligible) into[i] = index(belief.means[i], counts[i], observations, theta);
    },
  }),
});

export { policy as ${exportName} };

export default definePlugin({ name: "${packageName}", apiVersion: 1, parts: [policy] });

/**
 * Settings for the checks, read by the test and by \`optilearn plugin check\`.
 *
 * @type {import("@optilearn/testing").CheckOptions}
 */
export const conformance = {};
`;

const test = ({ id }: Names): string => `import assert from "node:assert/strict";
import { test } from "node:test";
import { testConformance } from "@optilearn/testing";
import { compare, createRegistry } from "optilearn";
import plugin, { conformance } from "./index.js";

const registry = createRegistry({ plugins: [plugin] });

testConformance(test, plugin, { registry, ...conformance });

test("${id} clearly beats random choice", () => {
  const experiment = {
    problems: [{ use: "arms", count: 5 }],
    policies: [{ use: "${id}" }, { use: "random" }],
    objective: "cumulative",
    budget: 100,
    runs: 50,
    seed: 1,
  };
  const [{ leader, policies }] = compare(experiment, { registry }).results;
  assert.equal(leader, "${id}");
  assert.ok(policies.find(({ name }) => name === "random").versusLeader.separated);
});
`;

const readme = ({ packageName, id }: Names): string => `# ${packageName}

An Optilearn plugin. Its policy, \`${id}\`, chooses the highest mean + theta · √(ln(1 + n) / count),
after n observations in all. \`theta\` is 1 by default.

Install it in an application that has \`optilearn\` and \`@optilearn/core\`, from a registry or from
the tarball that \`npm pack\` writes here.

\`\`\`js
import { createLearner } from "optilearn";
import plugin from "${packageName}";

const learner = createLearner(
  { alternatives: 5, belief: { use: "normal" }, policy: { use: "${id}", theta: 0.5 } },
  { plugins: [plugin] },
);
const { id, alternative } = learner.ask();
learner.tell(id, 1.2);
console.log(alternative, learner.recommend());
\`\`\`

On the command line, add \`--plugin ${packageName}\`.

## Working on it

The policy is in \`index.js\`. There is no build.

\`\`\`sh
optilearn plugin check .           # needs no install
npm install --no-save DIR/*.tgz    # Optilearn's packages, for the test
npm test
\`\`\`

\`npm run tarballs -- DIR\`, in a clone of Optilearn, writes those packages. Where your registry has
them, a plain \`npm install\` does as well. \`npm publish\` runs the test first.
`;

/** The files of a new plugin, by name. `version` is the Optilearn that it is written for. */
export function templateFor(names: Names, version: string): Record<string, string> {
  return {
    "package.json": manifest(names, version),
    "index.js": source(names),
    "index.test.js": test(names),
    "README.md": readme(names),
    ".gitignore": "node_modules/\n*.tgz\n",
  };
}

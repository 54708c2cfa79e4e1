import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const bin = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
const moduleOf = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
const hook = moduleOf(`
  import { writeSync } from "node:fs";
  export const load = (url, context, next) => (writeSync(2, url + "\\n"), next(url, context));`);
const register = moduleOf(
  `import { register } from "node:module"; register(${JSON.stringify(hook)});`,
);

/** The modules that a command loads from outside the command's own package. */
function loadedBy(...args) {
  const { stderr } = spawnSync(process.execPath, ["--import", register, bin, ...args]);
  const files = String(stderr)
    .split("\n")
    .filter((url) => url.startsWith("file:"));
  return files.filter((url) => !url.includes("/cli/dist/") && !url.includes("/commander/"));
}

test("--help loads no numerics, nor anything else but the flag parser", () => {
  expect(loadedBy("--help")).toEqual([]);
  expect(loadedBy("list").join()).toContain("/math/dist/");
});

import { realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { manifestIn, publishedPackages, root } from "../workspace.js";

const manifest = manifestIn(root);
const manifests = publishedPackages().map((each) => each.manifest);

test.each(["dependencies", "optionalDependencies"])(
  "the root has exactly the packages' third-party %s, for an install from git",
  (kind) => {
    const lines = (each) => Object.entries(each[kind] ?? {}).map((pair) => pair.join(" "));
    const theirs = manifests.flatMap(lines).filter((line) => !line.includes("workspace:"));
    expect(new Set(lines(manifest))).toEqual(new Set(theirs));
  },
);

test("the root is private, and has the version of every package", () => {
  expect(manifest.private).toBe(true);
  expect(new Set(manifests.map(({ version }) => version))).toEqual(new Set([manifest.version]));
});

test("within the workspace, `optilearn` is the library and not the root of the same name", () => {
  const resolved = realpathSync(join(root, "packages/cli/node_modules/optilearn"));
  expect(resolved).toBe(realpathSync(join(root, "packages/optilearn")));
});

import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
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

test("every package asks for a Node that all the dependencies accept", () => {
  const minorOf = ({ engines }) => Number(/(?<![\d.])20\.(\d+)/.exec(engines?.node)?.[1] ?? 0);
  const folders = new Set([root]);
  for (const folder of folders) {
    const { dependencies, optionalDependencies } = manifestIn(folder);
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const places = createRequire(join(folder, "package.json")).resolve.paths(name) ?? [];
      const found = places.map((place) => join(place, name)).find(existsSync);
      if (found) folders.add(realpathSync(found));
    }
  }
  const needed = Math.max(...[...folders].map(manifestIn).map(minorOf));
  for (const each of [manifest, ...manifests]) expect(minorOf(each), each.name).toBe(needed);
});

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";
import { runIn, writeFiles } from "./shell.js";

const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

/** Packs every package, already built, and gives a `file:` spec for each by name. */
export function packWorkspace(folder) {
  const { packageManager } = readJson(root, "package.json");
  const pack = ["-r", "--filter", "./packages/*", "pack", "--pack-destination", folder];
  runIn(root, "npx", "--yes", packageManager, ...pack);
  return Object.fromEntries(
    readdirSync(join(root, "packages")).map((directory) => {
      const { name, version } = readJson(root, "packages", directory, "package.json");
      const file = `${name.replace("@", "").replace("/", "-")}-${version}.tgz`;
      return [name, `file:${join(folder, file)}`];
    }),
  );
}

function checkInstalled(project, tarballs, log) {
  const fetched = log.split("\n").filter((line) => /https?:\S*\/@?optilearn\b/.test(line));
  assert.deepEqual(fetched, [], "npm looked for our packages in a registry");
  const { packages } = readJson(project, "node_modules", ".package-lock.json");
  for (const name of Object.keys(tarballs)) {
    const copies = Object.keys(packages).filter((path) => path.endsWith(`node_modules/${name}`));
    assert.ok(copies.length <= 1, `${name} is installed more than once`);
    for (const path of copies) assert.match(packages[path].resolved, /^file:/, path);
  }
}

/**
 * Installs a project's dependencies, and any `more`, taking ours from their tarballs. The manifest
 * is left as it was. Without the overrides, npm asks the registry even about tarballs in hand.
 */
export function installFromTarballs(project, tarballs, ...more) {
  const original = readFileSync(join(project, "package.json"), "utf8");
  const manifest = { ...JSON.parse(original), overrides: tarballs };
  for (const field of ["dependencies", "devDependencies", "peerDependencies"]) {
    for (const name of Object.keys(manifest[field] ?? {})) {
      manifest[field][name] = tarballs[name] ?? manifest[field][name];
    }
  }
  writeFiles(project, { "package.json": manifest });
  const flags = ["--no-audit", "--no-fund", "--prefer-offline", "--loglevel=http"];
  const { stderr } = runIn(project, "npm", "install", ...flags, ...more);
  writeFiles(project, { "package.json": original });
  checkInstalled(project, tarballs, stderr);
}

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../workspace.js";
import { checkCommand, checkLibrary, checkTables } from "./main-job.js";
import {
  checkPluginInApplication,
  checkPluginInCommand,
  scaffoldPlugin,
  testAndPackPlugin,
} from "./plugin-journey.js";
import { npmInstall, runIn, writeFiles } from "./shell.js";

function newApplication(folder) {
  writeFiles(folder, { "package.json": { name: "application", private: true, type: "module" } });
  return join(folder, "node_modules", ".bin", "optilearn");
}

function gitUrl() {
  const head = runIn(root, "git", "rev-parse", "HEAD").stdout.trim();
  return `git+${pathToFileURL(root).href.replace(/\/$/, "")}#${head}`;
}

/** Installs every tarball in one command. It gives the tarball of a plugin written on the way. */
export function checkTarballs(application, tarballs) {
  const optilearn = newApplication(application);
  npmInstall(application, ...Object.values(tarballs));
  const { packages } = JSON.parse(readFileSync(join(application, "package-lock.json"), "utf8"));
  for (const name of Object.keys(tarballs)) {
    const copies = Object.keys(packages).filter((path) => path.endsWith(`node_modules/${name}`));
    assert.equal(copies.length, 1, `${name} must be installed once`);
    assert.match(packages[copies[0]].resolved, /^file:/, name);
  }
  const libraries = Object.keys(tarballs).filter((name) => name !== "@optilearn/cli");
  checkLibrary(application, libraries);
  checkTables(application);
  checkCommand(optilearn, application);

  const plugin = testAndPackPlugin(scaffoldPlugin(optilearn, join(application, "..")), tarballs);
  npmInstall(application, plugin);
  checkPluginInApplication(application);
  checkPluginInCommand(optilearn, application);
  return plugin;
}

/** Installs the committed HEAD in an application, and then a plugin's tarball. */
export function checkGit(application, plugin) {
  const optilearn = newApplication(application);
  npmInstall(application, gitUrl());
  checkLibrary(application, []);
  checkCommand(optilearn, application);
  checkPluginInCommand(optilearn, application, scaffoldPlugin(optilearn, application));

  const links = ["core", "store", "tables", "reports"].map(
    (name) => `./node_modules/optilearn/dist/${name}`,
  );
  npmInstall(application, ...links, plugin);
  checkLibrary(application, ["@optilearn/core", "@optilearn/store"]);
  checkTables(application);
  checkPluginInApplication(application);
  checkPluginInCommand(optilearn, application);
}

/** Installs the committed HEAD globally, under a prefix of its own. */
export function checkGlobalGit(folder) {
  const prefix = join(folder, "prefix");
  writeFiles(folder, {});
  npmInstall(folder, "--global", "--install-links", "--prefix", prefix, gitUrl());
  const optilearn = join(prefix, "bin", "optilearn");
  checkCommand(optilearn, folder);
  checkPluginInCommand(optilearn, folder, scaffoldPlugin(optilearn, folder));
}

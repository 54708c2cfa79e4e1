import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";

/** `npm run` describes this repository to its children, and a new user's shell knows nothing of it. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle)_.*|npm_config_local_prefix|NODE_PATH)$/i.test(name),
  ),
);

/** Runs a command in a folder and gives its output. It throws, with that output, on failure. */
export function runIn(cwd, command, ...args) {
  const line = [command, ...args].join(" ");
  console.error(`$ ${line}`);
  const options = { cwd, env, encoding: "utf8", maxBuffer: 2 ** 26 };
  const { status, error, stdout, stderr } = spawnSync(command, args, options);
  if (status === 0) return { stdout, stderr };
  throw new Error(`\`${line}\` failed in ${cwd}:\n${error?.message ?? stdout + stderr}`);
}

/** Makes a folder with these files. What is not text is written as JSON. */
export function writeFiles(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    const text = typeof content === "string" ? content : JSON.stringify(content);
    writeFileSync(join(folder, name), text);
  }
}

export const npmInstall = (cwd, ...args) =>
  runIn(cwd, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...args);

/** Runs one of the repository's own development tools. */
export const runTool = (cwd, tool, ...args) =>
  runIn(cwd, join(root, "node_modules", ".bin", tool), ...args);

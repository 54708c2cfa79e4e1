// Installs and builds with nothing but Node and npm. Progress goes to standard error, so that a
// command's own output stays clean.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const manifestIn = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The packages that are published. */
export function publishedPackages() {
  return readdirSync(join(root, "packages"))
    .map((directory) => ({ directory, folder: join(root, "packages", directory) }))
    .filter(({ folder }) => existsSync(join(folder, "package.json")))
    .map((place) => ({ ...place, manifest: manifestIn(place.folder) }));
}

function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: ["ignore", 2, 2],
    ...options,
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs the locked dependencies with the pinned pnpm, unless they are already there. */
function install(ignoreScripts) {
  const modules = join(root, "node_modules");
  const [stamp, unbuilt] = [".installed-lockfile", ".scripts-ignored"].map((f) => join(modules, f));
  // pnpm cannot mend a tree that npm has written, nor does it go back to scripts that it skipped.
  if (existsSync(join(modules, ".package-lock.json")) || (existsSync(unbuilt) && !ignoreScripts)) {
    rmSync(modules, { recursive: true });
  }
  const lockfile = readFileSync(join(root, "pnpm-lock.yaml"));
  const wanted = createHash("sha256").update(lockfile).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;

  const flags = ["--frozen-lockfile", "--prod=false"];
  if (ignoreScripts) flags.push("--ignore-scripts");
  run("npx", ["--yes", manifestIn(root).packageManager, "install", ...flags], {
    // Under `npm install --global`, npm's settings would reach npx and pnpm too.
    env: { ...process.env, CI: "true", npm_config_global: "false" },
    shell: process.platform === "win32",
  });
  if (ignoreScripts) writeFileSync(unbuilt, "");
  writeFileSync(stamp, wanted);
}

/** The compiler leaves behind the output of a source that has gone, and it would be published. */
function removeStaleOutput(folder) {
  for (const file of readdirSync(join(folder, "dist"), { recursive: true })) {
    const source = file.replace(/\.(js|d\.ts)$/, ".ts");
    if (source !== file && !existsSync(join(folder, "src", source))) {
      rmSync(join(folder, "dist", file), { force: true });
    }
  }
}

/** Brings the `dist` of a project, and of all that it refers to, up to date. */
export function build({
  project = "tsconfig.build.json",
  ignoreScripts = false,
  force = false,
} = {}) {
  install(ignoreScripts);
  const compiler = join(root, "node_modules", "typescript", "bin", "tsc");
  run(process.execPath, [compiler, "--build", project, ...(force ? ["--force"] : [])]);
  for (const { folder } of publishedPackages()) removeStaleOutput(folder);
}

import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const compilerFlags = `--strict --noUncheckedIndexedAccess --exactOptionalPropertyTypes
  --target es2023 --module nodenext --types node --skipLibCheck`.split(/\s+/);

/** Compiles and runs a release's program against a built checkout, and gives what it printed. */
export function runProgram(release, checkout) {
  const cwd = mkdtempSync(join(tmpdir(), "optilearn-compatibility-"));
  const node = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    if (status !== 0) throw new Error(stdout + stderr);
    return stdout;
  };
  try {
    cpSync(release, cwd, { recursive: true });
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    mkdirSync(join(cwd, "node_modules/@optilearn"), { recursive: true });
    const link = (from, name) =>
      symlinkSync(join(checkout, from), join(cwd, "node_modules", name), "junction");
    link("node_modules/@types", "@types");
    for (const name of readdirSync(join(checkout, "packages"))) {
      link(`packages/${name}`, name === "optilearn" ? name : `@optilearn/${name}`);
    }
    node(join(checkout, "node_modules/typescript/bin/tsc"), ...compilerFlags, "program.ts");
    return node("program.js");
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { publishedPackages, root } from "../workspace.js";

/** Rewrites the imports for which `pathTo` gives a path. Strings that only look like one stay. */
export function redirectImports(code, pathTo) {
  return ts.preProcessFile(code).importedFiles.reduceRight((text, { fileName, pos }) => {
    const start = text.indexOf(fileName, pos);
    const path = pathTo(fileName) ?? fileName;
    return text.slice(0, start) + path + text.slice(start + fileName.length);
  }, code);
}

/**
 * Makes one package of them all: each built package goes to `dist/NAME`, and they import each other
 * by path. Each keeps a manifest, so that an application can link to it by its own name.
 */
export function gather() {
  const [target, schemas] = [join(root, "dist"), join(root, "schemas")];
  for (const folder of [target, schemas]) rmSync(folder, { recursive: true, force: true });
  const packages = publishedPackages();
  const entries = new Map(
    packages.flatMap(({ directory, manifest }) =>
      Object.entries(manifest.exports)
        .filter(([, entry]) => entry.default)
        .map(([path, entry]) => [
          manifest.name + path.slice(1),
          join(target, directory, entry.default),
        ]),
    ),
  );

  for (const { directory, folder, manifest } of packages) {
    for (const file of readdirSync(join(folder, "dist"), { recursive: true })) {
      if (!/\.(js|ts)$/.test(file)) continue;
      const copy = join(target, directory, "dist", file);
      const pathTo = (name) =>
        entries.has(name) ? relative(dirname(copy), entries.get(name)).replaceAll(sep, "/") : null;
      const code = readFileSync(join(folder, "dist", file), "utf8");
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, redirectImports(code, pathTo));
    }
    const { name, version, license, type, sideEffects, exports } = manifest;
    const kept = JSON.stringify({ name, version, license, type, sideEffects, exports }, null, 2);
    writeFileSync(join(target, directory, "package.json"), kept);
  }
  cpSync(join(root, "packages", "optilearn", "schemas"), schemas, { recursive: true });
}

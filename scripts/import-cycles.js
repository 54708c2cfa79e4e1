// A lint rule against circles of imports. The usual plugins overlook imports of types, which lead
// a reader round in a circle just as well.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

/** The source files that a text imports by a relative path, and where it names them. */
function importsIn(text, file) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName, pos }) => ({
      pos,
      target: resolve(dirname(file), fileName.replace(/\.js$/, ".ts")),
    }))
    .filter(({ target }) => existsSync(target));
}

const known = new Map();

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    known.set(file, { mtimeMs, imports: importsIn(readFileSync(file, "utf8"), file) });
  }
  return known.get(file).imports;
}

/** The shortest chain of imports from one file to another, if there is one. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    for (const { target } of importsOf(file)) {
      if (!chains.has(target)) chains.set(target, [...chain, target]);
    }
  }
  return undefined;
}

const noCycle = {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { pos, target } of importsIn(sourceCode.text, filename)) {
        const chain = chainBetween(target, filename)?.map((to) => relative(dirname(filename), to));
        if (!chain) continue;
        report({
          loc: sourceCode.getLocFromIndex(pos),
          message: `This import leads back here: ${chain.join(" → ")}. Move what they share to a file of its own.`,
        });
      }
    },
  }),
};

export const importCycleRule = {
  files: ["**/src/**/*.ts"],
  plugins: { optilearn: { rules: { "no-import-cycle": noCycle } } },
  rules: { "optilearn/no-import-cycle": "error" },
};

import { mkdir, readdir, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, join, resolve } from "node:path";
import { OptilearnError } from "@optilearn/core";
import { fileError } from "@optilearn/tables/internal/files";
import { createRegistry } from "optilearn";
import { shellWord } from "../../../terminal/shell-word.js";
import type { Terminal } from "../../../terminal/terminal.js";
import { namesFor } from "./names.js";
import { templateFor } from "./template.js";

async function checkVacant(folder: string): Promise<void> {
  const refuse = (problem: string): never => {
    throw new OptilearnError("invalid-file", `${problem} Name a new or empty folder.`);
  };
  if (folder === "") refuse("The folder's name is empty.");
  const entries = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOENT") return [];
    if (error.code === "ENOTDIR") refuse(`${folder} is a file, or lies under one.`);
    throw fileError("write", folder, error);
  });
  if (entries.length > 0) refuse(`${folder} is not empty.`);
}

/** Writes all the files, or takes back what it made. */
async function writeAll(folder: string, files: Record<string, string>): Promise<void> {
  const made: string[] = [];
  try {
    const outermost = await mkdir(folder, { recursive: true });
    if (outermost !== undefined) made.push(outermost);
    for (const [name, text] of Object.entries(files)) {
      made.push(join(folder, name));
      await writeFile(join(folder, name), text);
    }
  } catch (error) {
    await Promise.allSettled(made.map((path) => rm(path, { recursive: true })));
    throw fileError("write", folder, error);
  }
}

export async function runNew(folder: string, terminal: Terminal): Promise<void> {
  await checkVacant(folder);
  const { version } = createRequire(import.meta.url)("../../../../package.json") as {
    version: string;
  };
  const takenIds = createRegistry()
    .registrations()
    .map(({ part }) => part.id);
  const names = namesFor(basename(resolve(folder)), takenIds);
  await writeAll(folder, templateFor(names, version));

  const word = shellWord(folder);
  terminal.print(
    [
      `Wrote the package ${names.packageName}. Its policy, ${names.id}, is in ${join(folder, "index.js")}.`,
      "",
      `  optilearn plugin check ${word}`,
      `  optilearn list ${names.id} --plugin ${word}`,
      "",
      "These need no install. Its README.md says how to run its test.",
    ].join("\n"),
  );
}

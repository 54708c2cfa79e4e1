import { decode, field, OptilearnError } from "@optilearn/core";
import type { BackEnd } from "../storage/back-end.js";
import { kindOf, labelOf } from "../storage/location.js";
import type { BackEndOptions } from "../storage/migrations.js";
import { openBackEnd } from "../storage/open-storage.js";
import { checkName } from "../study/names.js";
import { replaceBackup } from "./backup-file.js";
import { type CopiedStudy, copyStudies, namesIn } from "./copy.js";

export interface BackupOptions {
  /** Copies this study alone. */
  readonly name?: string | undefined;
}

const optionsField = field.record({ name: field.string().optional() });

/** Copies a store, which may be in use, into one SQLite file. It may replace an earlier backup. */
export async function backUpStore(
  location: string,
  file: string,
  options: BackupOptions = {},
): Promise<CopiedStudy[]> {
  checkIsFile(file);
  const sourceFile = kindOf(location) === "sqlite" ? location : undefined;
  return withSource(location, options, (source, names) =>
    replaceBackup(file, sourceFile, (draft) =>
      withBackEnd(draft, { create: true, isBackup: true }, (target) =>
        copyStudies(source, target, names),
      ),
    ),
  );
}

/** Adds a backup's studies to a store, which is made if need be and must have none of their names. */
export async function restoreStore(
  file: string,
  location: string,
  options: BackupOptions = {},
): Promise<CopiedStudy[]> {
  checkIsFile(file);
  return withSource(file, options, (source, names) =>
    withBackEnd(location, { create: true }, (target) => copyStudies(source, target, names)),
  );
}

function checkIsFile(file: string): void {
  if (kindOf(file) === "sqlite") return;
  throw new OptilearnError("invalid-option", `A backup is a file, and ${labelOf(file)} is a URL.`);
}

function withSource<Result>(
  location: string,
  options: BackupOptions,
  use: (source: BackEnd, names: string[]) => Promise<Result>,
): Promise<Result> {
  const { name } = decode(optionsField, options, "");
  if (name !== undefined) checkName("A study's name", name);
  return withBackEnd(location, { create: false, readOnly: true }, async (source) =>
    use(source, await namesIn(source, name)),
  );
}

async function withBackEnd<Result>(
  location: string,
  options: BackEndOptions,
  use: (backEnd: BackEnd) => Promise<Result>,
): Promise<Result> {
  const backEnd = await openBackEnd(location, options);
  try {
    return await use(backEnd);
  } finally {
    await backEnd.close();
  }
}

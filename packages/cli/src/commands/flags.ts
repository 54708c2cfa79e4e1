import { type Command, InvalidArgumentError } from "commander";
import { delimiterForms, delimiterNamed } from "./delimiter-names.js";

export interface OutputFlags {
  readonly json?: boolean;
  readonly plugin?: readonly string[];
}

export interface LearnerFlags extends OutputFlags {
  readonly seed: number;
  readonly minimize?: boolean;
  readonly belief?: string;
  readonly policy?: string;
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER) {
  const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
  return (text: string): number => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Expected a whole number, ${range}.`);
  };
}

export function repeatable(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

function delimiter(text: string): string {
  const mark = delimiterNamed(text);
  if (mark === undefined) throw new InvalidArgumentError(`Expected ${delimiterForms}.`);
  return mark;
}

function decimalMark(text: string): string {
  if (/^(point|dot|\.)$/i.test(text)) return "point";
  if (/^(comma|,)$/i.test(text)) return "comma";
  throw new InvalidArgumentError("Expected point or comma.");
}

export function addOutputFlags(command: Command): void {
  command
    .option("--json", "print JSON")
    .option("--plugin <module>", "load a plugin from a path or a package; repeatable", repeatable);
}

export function addLearnerFlags(command: Command): void {
  command
    .option("--minimize", "lower outcomes are better")
    .option("--belief <id-or-file>", "a belief's id, or a JSON file with its options")
    .option("--policy <id-or-file>", "a policy's id, or a JSON file with its options")
    .option("--seed <n>", "fixes every random choice", wholeNumber(0), 1);
  addOutputFlags(command);
}

export function addReportFlag(command: Command): void {
  command.option("--report <file>", "also write a report with charts, as one .html file");
}

export function addColumnFlags(command: Command): void {
  command
    .optionsGroup("Columns (all others are features):")
    .option("--id <column>", "names the rows")
    .option("--ignore <columns>", "to leave out, separated by commas", repeatable)
    .option("--categorical <columns>", "to take as categories, exactly as written", repeatable);
}

export function addTableFlags(command: Command): void {
  command
    .optionsGroup("File format (detected unless given):")
    .option("--delimiter <mark>", delimiterForms, delimiter)
    .option("--decimal <mark>", "point or comma", decimalMark)
    .option("--encoding <name>", "such as utf-8, windows-1251 or shift_jis")
    .option("--header-line <n>", "the line that holds the column names", wholeNumber(1))
    .option("--sheet <name>", "the sheet of a workbook, by name or number");
}

// From the text of an argument to a value. The study checks the value itself.
import { type AskOptions, type Features, OptilearnError, type Outcome } from "@optilearn/core";
import { quoted } from "@optilearn/tables/internal/text";
import type { StudyFlags } from "./flags.js";

const decimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The object or list that the text spells, if it does. */
export function structureIn(text: string): object | undefined {
  try {
    return /^\s*[[{]/.test(text) ? (JSON.parse(text) as object) : undefined;
  } catch {
    return undefined;
  }
}

export function readOutcome(given: string): Outcome {
  const text = given.trim();
  if (decimal.test(text)) return Number(text);
  if (/^(true|false)$/i.test(text)) return /^t/i.test(text) ? 1 : 0;
  const counts = /^(\d+)\s*\/\s*(\d+)$/.exec(text);
  if (counts) return { successes: Number(counts[1]), trials: Number(counts[2]) };
  const structure = structureIn(text);
  if (structure) return structure as Outcome;
  throw new OptilearnError(
    "invalid-outcome",
    `The outcome is ${quoted(given)}; expected a number such as -3.2, counts such as 12/400, or JSON.`,
  );
}

export function readContext({ context }: StudyFlags): Features | undefined {
  if (context === undefined) return undefined;
  const structure = structureIn(context);
  if (structure) return structure as Features;
  throw new OptilearnError(
    "invalid-option",
    `--context is ${quoted(context)}; expected JSON such as {"device":"phone"} or [0.5,2].`,
  );
}

/** A JSON list serves for ids that hold commas. */
function readIds(list: string): string[] {
  const structure = structureIn(list);
  return Array.isArray(structure) ? structure.map(String) : list.split(",").map((id) => id.trim());
}

export function readQuestion(flags: StudyFlags): AskOptions {
  return {
    among: flags.among?.flatMap(readIds),
    context: readContext(flags),
    period: flags.period,
  };
}

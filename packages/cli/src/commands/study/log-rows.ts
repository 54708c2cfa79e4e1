import { limits, OptilearnError } from "@optilearn/core";
import type { FailureEntry, LogEntry } from "@optilearn/store";
import { toCsv } from "../../files/write-csv.js";

export type LogRow = Readonly<Record<string, string | number | object | null | undefined>>;

const always = ["id", "alternative", "outcome", "propensity", "askedAt", "toldAt"];
const ifAny = ["period", "context", "features", "against", "revealed", "reason"];

type Entry = LogEntry | FailureEntry;

/** Counts have no order, so the successes are spread evenly among the trials. */
function valuesOf(entry: Entry): (number | "failed")[] {
  if ("failed" in entry) return ["failed"];
  const { outcome } = entry;
  if (typeof outcome === "number") return [outcome];
  if ("value" in outcome) return [outcome.value];
  const by = (trial: number): number => Math.round((trial * outcome.successes) / outcome.trials);
  return Array.from({ length: outcome.trials }, (_, trial) => by(trial + 1) - by(trial));
}

function checkCounts(entries: readonly Entry[]): void {
  let trials = 0;
  for (const entry of entries) {
    const outcome = "outcome" in entry ? entry.outcome : undefined;
    if (typeof outcome === "object" && "trials" in outcome) trials += outcome.trials;
  }
  if (trials <= limits.tableRows) return;
  const [found, most] = [trials, limits.tableRows].map((count) => count.toLocaleString("en"));
  throw new OptilearnError(
    "limit-exceeded",
    `The study's counts would make ${found} rows, and a table may have ${most}. ` +
      "A study's log() method, in @optilearn/store, gives them as counts.",
  );
}

/**
 * A row for each outcome, in the order of the decisions. The order of the outcomes would mislead a
 * replay wherever good news comes sooner than bad, as a click does.
 */
export function logRows(entries: readonly Entry[]): LogRow[] {
  checkCounts(entries);
  const time = (entry: Entry): number => entry.askedAt ?? entry.toldAt;
  const serial = (entry: Entry): number => Number(entry.id?.split("-").at(-1)) || 0;
  return entries
    .toSorted((a, b) => time(a) - time(b) || serial(a) - serial(b))
    .flatMap((entry) => {
      const {
        id,
        alternative,
        outcome,
        failed,
        propensity = null,
        askedAt,
        toldAt,
        ...rest
      } = entry as Entry & Partial<LogEntry & FailureEntry>;
      const more = {
        propensity,
        askedAt: askedAt && new Date(askedAt).toISOString(),
        toldAt: new Date(toldAt).toISOString(),
        ...rest,
        revealed: typeof outcome === "object" && "value" in outcome ? outcome.revealed : undefined,
        reason: failed === true ? undefined : failed,
      };
      return valuesOf(entry).map((value) => ({ id, alternative, outcome: value, ...more }));
    });
}

export function asJsonLines(rows: readonly LogRow[]): string {
  return rows.map((row) => `${JSON.stringify(row)}\n`).join("");
}

export function asCsv(rows: readonly LogRow[]): string {
  const header = [...always, ...ifAny.filter((key) => rows.some((row) => row[key]))];
  const cell = (value: LogRow[string] = null): string | number | null =>
    typeof value === "object" ? value && JSON.stringify(value) : value;
  return toCsv([header, ...rows.map((row) => header.map((key) => cell(row[key])))]);
}

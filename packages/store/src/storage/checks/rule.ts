import { setTimeout as sleep } from "node:timers/promises";
import type { LogReader, NewEvent, Storage } from "../storage.js";

/** What a rule is given: two storages on one store, and the name of a study that has no events. */
export interface RuleContext {
  readonly storage: Storage;
  readonly other: Storage;
  readonly study: string;
  /** One more storage on the same store, closed when the rule ends. */
  readonly open: () => Promise<Storage>;
}

export interface Rule {
  readonly name: string;
  readonly remedy: string;
  /** Rejects to fail. */
  readonly verify: (context: RuleContext) => Promise<void>;
}

export function insistSame(found: unknown, expected: unknown, what: string): void {
  const [given, wanted] = [found, expected].map((value) => String(JSON.stringify(value)));
  if (given === wanted) return;
  throw new Error(`${what}: expected ${wanted!.slice(0, 200)}, found ${given!.slice(0, 200)}.`);
}

/** Why it was rejected, if it was. */
export function rejectionOf(outcome: Promise<unknown>): Promise<unknown> {
  return outcome.then(
    () => undefined,
    (error: unknown) => error,
  );
}

export function append(storage: Storage, study: string, events: NewEvent[]): Promise<void> {
  return storage.write(study, (log) => log.append(events));
}

export function eventsOf(...bodies: string[]): NewEvent[] {
  return bodies.map((body) => ({ body }));
}

export async function bodiesOf(log: LogReader): Promise<string[]> {
  return (await log.read(0, 10_000)).map(({ body }) => body);
}

/** Long enough for a rival that takes no lock to slip in. */
export function linger(): Promise<void> {
  return sleep(5);
}

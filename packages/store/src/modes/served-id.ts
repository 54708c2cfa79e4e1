import { setTimeout as sleep } from "node:timers/promises";
import { decodeEvent, keyOf } from "../journal/events.js";
import type { LogReader } from "../storage/storage.js";

/** `server` is the position of the event by which the process joined. */
export const servedId = (server: number, serial: number): string => `${server}-${serial}`;

/** Waits for the record of a decision that another process may have served and not yet written. */
export async function awaitRecord(log: LogReader, id: string, patience: number): Promise<boolean> {
  const server = /^([1-9]\d{0,14})-[1-9]\d*$/.exec(id)?.[1];
  if (server === undefined) return false;
  const [joined] = await log.read(Number(server) - 1, 1);
  if (!joined || decodeEvent(joined).type !== "joined") return false;
  const deadline = performance.now() + patience;
  for (let pause = 5; ; pause *= 2) {
    if ((await log.find([keyOf("asked", id)])).length > 0) return true;
    const left = deadline - performance.now();
    if (left <= 0) return false;
    await sleep(Math.min(pause, left, 250));
  }
}

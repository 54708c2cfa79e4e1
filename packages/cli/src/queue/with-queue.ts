import { setTimeout as sleep } from "node:timers/promises";
import { OptilearnError } from "@optilearn/core";
import { redactLocation } from "@optilearn/store";
import { messageOf } from "@optilearn/tables/internal/files";
import type { Terminal } from "../terminal/terminal.js";
import { Queue } from "./queue.js";
import { migrate } from "./schema.js";

/** Long enough for a server to restart. */
const patienceMs = 60_000;
const retryMs = 500;

/** The server's refusals have a severity. Only those of classes 08 and 57P may pass by themselves. */
function mayPass(error: unknown): boolean {
  const { severity, code = "" } = error as { severity?: string; code?: string };
  return severity === undefined || /^(08|57P)/.test(code);
}

function unavailable(url: string, error: unknown): OptilearnError {
  // Node reports a name with several addresses as one error with no message.
  const reason = messageOf(error instanceof AggregateError ? error.errors[0] : error);
  const message = `Cannot use the queue at ${redactLocation(url)}: ${reason.replace(/\.$/, "")}.`;
  return new OptilearnError("store-unavailable", message);
}

export function checkQueueUrl(url: string): void {
  if (/^postgres(ql)?:\/\//i.test(url)) return;
  const example = "postgres://user@host/database";
  throw new OptilearnError("invalid-option", `--queue needs a PostgreSQL URL, such as ${example}.`);
}

/**
 * Runs `work` on the queue, and again from its start if the connection breaks and comes back.
 * `isOver` aborts when one such attempt has ended, for whatever reason.
 */
export async function withQueue(
  { url, terminal, stop }: { url: string; terminal: Terminal; stop?: AbortSignal },
  work: (queue: Queue, isOver: AbortSignal) => Promise<void>,
): Promise<void> {
  let deadline = 0;
  let wasReached = false;
  while (!stop?.aborted) {
    const attempt = new AbortController();
    let queue: Queue | undefined;
    let isConnected = false;
    try {
      queue = await Queue.connect(url);
      await migrate(queue);
      wasReached = isConnected = true;
      return await Promise.race([queue.lost, work(queue, attempt.signal)]);
    } catch (error) {
      if (error instanceof OptilearnError) throw error;
      // A fault in code would only recur.
      if (isConnected && error instanceof TypeError) throw error;
      if (isConnected) deadline = Date.now() + patienceMs;
      if (!wasReached || !mayPass(error) || Date.now() > deadline) throw unavailable(url, error);
      if (isConnected) terminal.warn(`${unavailable(url, error).message} Trying for a minute.`);
    } finally {
      attempt.abort();
      await queue?.close();
    }
    await sleep(retryMs);
  }
}

// Makes a study's state from its log alone. It needs only the parts that the study has now.
import { Replica } from "@optilearn/core";
import { damaged, unknownStudy } from "../storage/failures.js";
import { pagesOf } from "../storage/pages.js";
import type { LogReader, StoredEvent } from "../storage/storage.js";
import { decodeEvent } from "./events.js";
import { Ledger } from "./ledger.js";
import { outcomesIn } from "./outcomes.js";
import { withWayOut } from "./part-errors.js";
import { type PartSource, StudyState } from "./study-state.js";

/** The text rules out most events, which are then not decoded. */
const isSwap = (stored: StoredEvent): boolean =>
  stored.body.includes('"swapped"') && decodeEvent(stored).type === "swapped";

/** The state just after the study's last swap, or its creation if it has had none. */
export async function stateAtLastSwap(
  log: LogReader,
  name: string,
  parts: PartSource,
): Promise<StudyState> {
  let origin: StoredEvent | undefined;
  let head = 0;
  for await (const page of pagesOf(log)) {
    origin = page.findLast(isSwap) ?? origin ?? page[0];
    head = page.at(-1)!.position;
  }
  if (!origin) throw unknownStudy(name);
  const event = decodeEvent(origin);
  if (event.type !== "created" && event.type !== "swapped") {
    throw damaged("The study", "its log has no beginning.");
  }

  const ledger = new Ledger();
  for await (const page of pagesOf(log, origin.position)) {
    for (const stored of page) ledger.account(decodeEvent(stored), stored.position);
  }
  const { replica, relearnt } = await Replica.rebuild(
    event.learner,
    { ...parts, verify: { sample: ledger.sample, fingerprint: event.fingerprint } },
    outcomesIn(pagesOf(log, origin.position)),
  ).catch((error: unknown) => {
    throw withWayOut(error);
  });
  if (relearnt.policy) ledger.swappedAt = head;
  const state = new StudyState(parts, replica, ledger, origin);
  state.isRebuilt = relearnt.belief || relearnt.policy;
  return state;
}

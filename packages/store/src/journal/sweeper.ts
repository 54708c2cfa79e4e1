import type { Change, Journal } from "./journal.js";
import { sweepStep } from "./sweep.js";
import type { Transaction } from "./transaction.js";

interface Step {
  readonly ids: string[];
  readonly next: number | undefined;
}

type Write = (change: Change<Step>) => Promise<Step>;

async function expireStep(transaction: Transaction, cutoff: number, from: number): Promise<Step> {
  const [ids, at] = [[] as string[], Date.now()];
  const next = await sweepStep(transaction, cutoff, from, (id) => {
    transaction.apply({ type: "abandoned", at, id, expired: true });
    ids.push(id);
  });
  return { ids, next };
}

/** Expires every decision of this age, and gives the ids of each transaction once it is durable. */
export async function* expireInSteps(write: Write, age: number): AsyncIterable<string[]> {
  let cutoff: number | undefined;
  for (let from: number | undefined = 0; from !== undefined;) {
    const after: number = from;
    const step = await write((transaction) =>
      expireStep(transaction, (cutoff ??= Date.now() - age), after),
    );
    yield step.ids;
    from = step.next;
  }
}

/** What `expireAfter` does. It keeps no ids, so its memory is bounded. */
export class AutomaticExpiry {
  readonly #swept = new WeakSet<Transaction>();
  #underWay: Promise<void> | undefined;

  constructor(
    private readonly journal: Journal,
    private readonly age: number,
  ) {}

  /** Takes one step in a transaction that records decisions, and any others in the background. */
  async accompany(transaction: Transaction): Promise<void> {
    if (this.#underWay || this.#swept.has(transaction)) return;
    this.#swept.add(transaction);
    const { next } = await expireStep(transaction, Date.now() - this.age, 0);
    // If that fails, the next decision starts it again.
    if (next !== undefined) this.run().catch(() => undefined);
  }

  run(): Promise<void> {
    return (this.#underWay ??= this.#run().finally(() => (this.#underWay = undefined)));
  }

  /** Never rejects. */
  async idle(): Promise<void> {
    await this.#underWay?.catch(() => undefined);
  }

  async #run(): Promise<void> {
    for await (const ids of expireInSteps((change) => this.journal.write(change), this.age))
      void ids;
  }
}

import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Snapshot, Study } from "@optilearn/core";

const SIZE = 8;
const ASKS_A_JOB = 12;
const TELLS_A_JOB = 20;

export interface Teller {
  readonly child: ChildProcess;
  readonly index: number;
  readonly serves: boolean;
  state: "starting" | "idle" | "busy" | "dead";
  asks: number;
  tells: Telling[];
  snapshot?: Snapshot | undefined;
}

export interface Issued {
  readonly id: string;
  readonly alternative: string;
  readonly outcome: number;
  readonly origin: Teller;
}

interface Telling {
  readonly decision: Issued;
  /** If so, the decision's record has been written by now or never will be. */
  readonly isFinal: boolean;
}

interface Report {
  asked?: { id: string; alternative: string };
  told?: string;
  unknown?: string;
  outage?: true;
  idle?: true;
  snapshot?: Snapshot;
}

/** Eight processes on one study, and an outsider's record of what they have promised. */
export class Fleet {
  readonly tellers: Teller[];
  readonly issued = new Map<string, Issued>();
  readonly acknowledged = new Set<string>();
  /** Served by a process that was killed before it wrote them. */
  readonly lost = new Set<string>();
  readonly toldByProcess = Array<number>(SIZE).fill(0);
  readonly counts = { duplicates: 0, interruptedTells: 0, outages: 0 };
  /** How many outcomes to gather before resting. */
  goal = 0;
  readonly #owed: Issued[] = [];
  readonly #faults: string[] = [];
  #isStopped = false;

  constructor(
    private readonly location: string,
    private readonly definition: Study,
    private readonly uniform: () => number,
  ) {
    this.tellers = Array.from({ length: SIZE }, (_, index) => this.#start(index));
  }

  get isReady(): boolean {
    return this.tellers.every(({ state, child }) => state !== "starting" && !child.killed);
  }

  get isAtRest(): boolean {
    return this.#owed.length === 0 && this.tellers.every(({ state }) => state === "idle");
  }

  /** Keeps the processes at work until the condition holds, and throws at a broken promise. */
  async until(holds: () => boolean): Promise<void> {
    for (;;) {
      if (this.#isStopped) throw new Error("The processes were stopped.");
      if (this.#faults.length > 0) throw new Error(this.#faults.slice(0, 5).join("\n"));
      for (const teller of this.tellers) this.#employ(teller);
      if (holds()) return;
      await sleep(2);
    }
  }

  /** Its place is taken as soon as it has gone. */
  killOne(): void {
    const alive = this.tellers.filter(({ child }) => !child.killed);
    const busy = alive.filter(({ state }) => state === "busy");
    const victims = busy.length > 0 ? busy : alive;
    victims[Math.floor(this.uniform() * victims.length)]!.child.kill("SIGKILL");
  }

  async snapshots(): Promise<Snapshot[]> {
    for (const teller of this.tellers) this.#send(teller, true);
    await this.until(() => this.isAtRest);
    return this.tellers.map(({ snapshot }) => snapshot!);
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await Promise.all(
      this.tellers.map(({ child }) => child.kill("SIGKILL") && once(child, "exit")),
    );
  }

  #start(index: number): Teller {
    const serves = index % 2 === 1;
    const { location, definition } = this;
    const child = fork(new URL("teller.fixture.js", import.meta.url), {
      env: { ...process.env, TELLER: JSON.stringify({ location, definition, serves }) },
      execArgv: [],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    const teller: Teller = { child, index, serves, state: "starting", asks: 0, tells: [] };
    let complaint = "";
    child.stderr!.on("data", (chunk) => (complaint += chunk));
    child.on("message", (report) => this.#hear(teller, report as Report));
    child.on("close", () => {
      teller.state = "dead";
      if (!child.killed) this.#faults.push(`A process ended by itself: ${complaint}`);
      else if (!this.#isStopped) this.tellers[index] = this.#start(index);
      this.counts.interruptedTells += teller.tells.length;
      this.#owed.push(...teller.tells.map(({ decision }) => decision));
    });
    return teller;
  }

  #employ(teller: Teller): void {
    if (teller.state !== "idle" || teller.child.killed) return;
    const underWay = this.tellers.reduce((sum, { asks }) => sum + asks, 0);
    const wanted = this.goal - (this.issued.size - this.lost.size) - underWay;
    teller.asks = Math.max(0, Math.min(ASKS_A_JOB, wanted));
    teller.tells = this.#owed.splice(0, TELLS_A_JOB).map((decision) => {
      const { origin } = decision;
      return { decision, isFinal: origin.state === "dead" };
    });
    if (teller.asks + teller.tells.length > 0) this.#send(teller, false);
  }

  #send(teller: Teller, report: boolean): void {
    teller.state = "busy";
    const tells = teller.tells.map(({ decision: { id, outcome } }) => ({ id, outcome }));
    teller.child.send({ asks: teller.asks, tells, report }, () => {});
  }

  #hear(teller: Teller, { asked, told, unknown, outage, idle, snapshot }: Report): void {
    if (outage) this.counts.outages++;
    if (idle) Object.assign(teller, { state: "idle", snapshot });
    if (asked) this.#issue(teller, asked.id, asked.alternative);
    const id = told ?? unknown;
    if (id === undefined) return;
    const place = teller.tells.findIndex(({ decision }) => decision.id === id);
    const { decision, isFinal } = teller.tells.splice(place, 1)[0]!;
    if (told) {
      if (this.acknowledged.has(id)) this.counts.duplicates++;
      this.acknowledged.add(id);
      this.toldByProcess[teller.index]!++;
    } else if (!decision.origin.serves) this.#faults.push(`Durable decision ${id} was forgotten.`);
    else if (isFinal) this.lost.add(id);
    else this.#owed.push(decision);
  }

  #issue(origin: Teller, id: string, alternative: string): void {
    origin.asks--;
    if (this.issued.has(id)) this.#faults.push(`The id ${id} was given twice.`);
    const decision = {
      id,
      alternative,
      outcome: Number(alternative) / 50 + this.uniform(),
      origin,
    };
    this.issued.set(id, decision);
    this.#owed.push(decision);
    // Most are told once, since telling again would make good an outcome that had been dropped.
    if (this.uniform() < 0.25) {
      this.#owed.splice(Math.floor(this.uniform() * this.#owed.length), 0, decision);
    }
  }
}

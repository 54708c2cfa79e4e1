import type { Random } from "@optilearn/math";
import type { Json } from "../json.js";
import type { Situation } from "../model/situation.js";
import { decodeState } from "../options/field.js";
import * as field from "../options/fields.js";
import type { Rationale } from "../options/spec.js";
import type { CheckedPolicy } from "../policy/checked-policy.js";
import type { Assessment, Choice, Feedback, Policy } from "../policy/policy.js";
import type { Schedule } from "./schedule.js";

const stateField = field.record({
  values: field.list(field.number()),
  policy: field.unknown(),
  schedules: field.list(field.unknown()),
});

interface Instance {
  readonly values: readonly number[];
  readonly policy: CheckedPolicy;
}

/**
 * A policy whose options follow schedules. Whenever a value changes it is built again, and its
 * memory carried over, so that no part has to know about schedules.
 */
export class ScheduledPolicy implements Policy {
  #current: Instance;

  constructor(
    private readonly schedules: readonly Schedule[],
    private readonly build: (values: readonly number[]) => CheckedPolicy,
  ) {
    const values = schedules.map((schedule) => schedule.valueAt(0));
    for (const [k, { extremes }] of schedules.entries()) {
      for (const extreme of extremes) build(values.with(k, extreme));
    }
    this.#current = { values, policy: build(values) };
  }

  get label(): string {
    return this.#current.policy.label;
  }

  get ignoresPending(): boolean {
    return this.#current.policy.ignoresPending;
  }

  get rationale(): Rationale | undefined {
    return this.#current.policy.rationale;
  }

  choose(situation: Situation, random: Random): Choice {
    const instance = this.#at(situation);
    const selection = instance.policy.choose(situation, random);
    this.#current = instance;
    const schedules = this.schedules.map((schedule) => schedule.decided?.(situation.step) ?? null);
    return { ...selection, note: { own: selection.note, schedules } };
  }

  assess(situation: Situation, random: Random): Assessment {
    return this.#at(situation).policy.assess(situation, random);
  }

  finished(situation: Situation): string | undefined {
    return this.#at(situation).policy.finished(situation);
  }

  recommend(situation: Situation): readonly number[] | undefined {
    return this.#at(situation).policy.recommend(situation);
  }

  learn(feedback: Feedback): void {
    const notes = (feedback.note ?? {}) as { own?: Json; schedules?: Json[] };
    for (const [k, schedule] of this.schedules.entries()) {
      schedule.learn?.({ ...feedback, note: notes.schedules?.[k] });
    }
    this.#current.policy.learn({ ...feedback, note: notes.own });
  }

  save(): Json {
    const { values, policy } = this.#current;
    const schedules = this.schedules.map((schedule) => schedule.save?.() ?? null);
    return { values, policy: policy.save(), schedules };
  }

  load(state: unknown): void {
    const saved = decodeState(stateField, state);
    this.#current = { values: saved.values, policy: this.build(saved.values) };
    this.#current.policy.load(saved.policy);
    for (const [k, schedule] of this.schedules.entries()) schedule.load?.(saved.schedules[k]);
  }

  #at({ step }: Situation): Instance {
    const values = this.schedules.map((schedule) => schedule.valueAt(step));
    if (values.every((value, k) => value === this.#current.values[k])) return this.#current;
    const policy = this.build(values);
    policy.load(this.#current.policy.save());
    return { values, policy };
  }
}

import { didYouMean } from "../../errors/did-you-mean.js";
import { limits } from "../../errors/limits.js";
import { OptilearnError } from "../../errors/optilearn-error.js";
import { show } from "../../errors/show.js";
import { type Alternatives, contains, type Features } from "../../model/situation.js";
import { haveOneShape, shapeError } from "./features.js";
import type { Alternative } from "../study.js";

export function checkAlternativeCount(count: number): void {
  if (count <= limits.alternatives) return;
  throw new OptilearnError(
    "limit-exceeded",
    `${count} alternatives is over the limit of ${limits.alternatives}. Use a sample of them.`,
  );
}

export function describeAlternative(given: string | Alternative): Alternative {
  return typeof given === "string" ? { id: given } : given;
}

/** A learner's alternatives. The first `numbered` are only a count, and take no memory. */
export class AlternativeList implements Alternatives {
  readonly described: Alternative[] = [];
  readonly #positions = new Map<string, number>();
  #active: Int32Array;

  constructor(
    readonly numbered: number,
    described: readonly Alternative[] = [],
  ) {
    checkAlternativeCount(numbered + described.length);
    for (const [i, alternative] of described.entries()) {
      this.checkNew(alternative, `alternatives[${i}]`);
      this.#append(alternative);
    }
    this.#active = new Int32Array(this.size);
    for (let i = 0; i < this.size; i++) this.#active[i] = i;
  }

  get size(): number {
    return this.numbered + this.described.length;
  }

  /** Replaced, never edited, when it changes. */
  get active(): Int32Array {
    return this.#active;
  }

  id(index: number): string {
    return index < this.numbered ? String(index) : this.described[index - this.numbered]!.id;
  }

  /** An alternative as messages name it. */
  readonly nameOf = (index: number): string => show(this.id(index));

  features(index: number): Features | undefined {
    return index < this.numbered ? undefined : this.described[index - this.numbered]!.features;
  }

  cost(index: number): number {
    return index < this.numbered ? 1 : (this.described[index - this.numbered]!.cost ?? 1);
  }

  isActive(index: number): boolean {
    return contains(this.#active, index);
  }

  find(id: string): number | undefined {
    const number = this.numbered > 0 ? Number(id) : -1;
    const isNumbered = Number.isInteger(number) && number >= 0 && number < this.numbered;
    return isNumbered && String(number) === id ? number : this.#positions.get(id);
  }

  /** The position of an id that the user gave at `path`. */
  locate(id: unknown, path: string): number {
    const index = typeof id === "string" ? this.find(id) : undefined;
    if (index !== undefined) return index;
    const hint = typeof id === "string" ? didYouMean(id, this.#positions.keys()) : "";
    const expected = `the id of an alternative, such as ${show(this.id(0))}`;
    throw new OptilearnError(
      "unknown-alternative",
      `${path} is ${show(id)}; expected ${expected}.${hint}`,
      { details: { path, value: id, expected } },
    );
  }

  checkNew({ id, features }: Alternative, path: string): void {
    checkAlternativeCount(this.size + 1);
    if (this.find(id) !== undefined) {
      throw new OptilearnError(
        "invalid-option",
        `${path} has the id ${show(id)}, which is taken; expected each id once.`,
      );
    }
    if (this.size > 0 && !haveOneShape(features, this.features(0))) {
      throw shapeError(`${path}.features`, features, this.features(0), "the first alternative's");
    }
  }

  /** Takes an alternative that `checkNew` has passed. */
  add(alternative: Alternative): number {
    const active = new Int32Array(this.#active.length + 1);
    active.set(this.#active);
    active[this.#active.length] = this.size;
    this.#active = active;
    this.#append(alternative);
    return this.size - 1;
  }

  /** Takes away the alternatives that were added from this position on. */
  truncate(size: number): Alternative[] {
    const removed = this.described.splice(size - this.numbered);
    for (const { id } of removed) this.#positions.delete(id);
    this.#active = this.#active.filter((index) => index < size);
    return removed;
  }

  /** Gives the position of an untried candidate to another. */
  replace(index: number, alternative: Alternative): void {
    this.#positions.delete(this.id(index));
    this.#positions.set(alternative.id, index);
    this.described[index - this.numbered] = alternative;
  }

  retire(indices: readonly number[]): void {
    const leaving = new Set(indices);
    const active = this.#active.filter((index) => !leaving.has(index));
    if (active.length === 0) {
      throw new OptilearnError(
        "nothing-eligible",
        "The last alternative cannot be retired. Add another first.",
      );
    }
    this.#active = active;
  }

  retired(): number[] {
    const retired = [];
    for (let i = 0, k = 0; i < this.size; i++) {
      if (this.#active[k] === i) k++;
      else retired.push(i);
    }
    return retired;
  }

  /** The positions that `among` allows, ascending. */
  eligible(among: readonly string[]): Int32Array {
    const positions = Int32Array.from(among, (id, i) => {
      const index = this.find(id) ?? this.locate(id, `among[${i}]`);
      return this.isActive(index) ? index : -1;
    }).sort();
    const eligible = positions.filter((index, k) => index >= 0 && index !== positions[k - 1]);
    if (eligible.length > 0) return eligible;
    const fault = among.length === 0 ? "is empty" : "holds only retired alternatives";
    throw new OptilearnError(
      "nothing-eligible",
      `among ${fault}; expected at least one alternative that can be chosen.`,
    );
  }

  #append(alternative: Alternative): void {
    this.#positions.set(alternative.id, this.size);
    this.described.push(alternative);
  }
}

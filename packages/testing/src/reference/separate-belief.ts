import { type Belief, type Capability, decodeState, field, type Json } from "@optilearn/core";

/** All that the reference beliefs keep of one alternative's outcomes. */
export interface Tally {
  readonly count: number;
  readonly average: number;
  /** About the average. */
  readonly squares: number;
}

const untried: Tally = { count: 0, average: 0, squares: 0 };
const talliesField = field.list(
  field.record({ count: field.number(), average: field.number(), squares: field.number() }),
);

export const offerOptions = {
  only: field.list(field.string()).optional().about("Offer no capabilities but these."),
};

export function withholding(offers: readonly Capability[]) {
  return ({ only }: { only: readonly string[] | undefined }): Capability[] =>
    only ? offers.filter(({ name }) => !only.includes(name)) : [];
}

/** Independent alternatives, written for plainness and not for speed. */
export abstract class SeparateBelief implements Belief {
  protected tallies: Tally[];

  constructor(size: number) {
    this.tallies = new Array<Tally>(size).fill(untried);
  }

  protected abstract meanOf(index: number): number;
  protected abstract varianceOf(index: number): number;
  abstract quantile(index: number, probability: number): number;

  get means(): number[] {
    return this.tallies.map((_, index) => this.meanOf(index));
  }

  get variances(): number[] {
    return this.tallies.map((_, index) => this.varianceOf(index));
  }

  drawTruth(random: { uniform(): number }, into: Float64Array, among: Iterable<number>): void {
    for (const index of among) into[index] = this.quantile(index, random.uniform());
  }

  plugInValues(): number[] {
    return this.means;
  }

  observe(index: number, outcome: number): void {
    const before = this.tallies[index]!;
    const count = before.count + 1;
    const average = before.average + (outcome - before.average) / count;
    const squares = before.squares + (outcome - before.average) * (outcome - average);
    this.tallies[index] = { count, average, squares };
  }

  add(): void {
    this.tallies.push(untried);
  }

  /** Features tell it nothing. */
  relocate(): void {}

  fork(): this {
    const copy = Object.create(Object.getPrototypeOf(this) as object) as this;
    copy.tallies = [...this.tallies];
    return copy;
  }

  save(): Json {
    return this.tallies.map((tally) => ({ ...tally }));
  }

  load(state: unknown): void {
    this.tallies = [...decodeState(talliesField, state)];
  }
}

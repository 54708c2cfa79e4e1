/**
 * One alternative's rewards in order of arrival. Counts of successes come with no order, so they
 * are kept as a block in which every trial has the average reward.
 */
export class OutcomeSeries {
  readonly rewards: number[] = [];
  readonly trials: number[] = [];
  length = 0;

  push(reward: number, trials: number): void {
    this.rewards.push(reward);
    this.trials.push(trials);
    this.length += trials;
  }

  /** The first rewards, and the average variance that their blocks hide. */
  opening(size: number): { rewards: number[]; hiddenVariance: number } {
    const rewards: number[] = [];
    let hidden = 0;
    for (let block = 0; rewards.length < size; block++) {
      const [reward, trials] = [this.rewards[block]!, this.trials[block]!];
      const rate = Math.abs(reward);
      for (let trial = 0; trial < trials && rewards.length < size; trial++) {
        rewards.push(reward);
        if (trials > 1) hidden += (rate * (1 - rate) * trials) / (trials - 1);
      }
    }
    return { rewards, hiddenVariance: hidden / size };
  }
}

/** Adds up a series from its start. */
export class RunningSum {
  total = 0;
  #block = 0;
  #used = 0;

  constructor(private readonly series: OutcomeSeries) {}

  /** What is left of the current block; 0 at the end of the series. */
  get leftInBlock(): number {
    return (this.series.trials[this.#block] ?? 0) - this.#used;
  }

  advance(count: number): void {
    for (let left = count; left > 0;) {
      const taken = Math.min(left, this.leftInBlock);
      this.total += taken * this.series.rewards[this.#block]!;
      this.#used += taken;
      left -= taken;
      if (this.leftInBlock > 0) continue;
      this.#block++;
      this.#used = 0;
    }
  }
}

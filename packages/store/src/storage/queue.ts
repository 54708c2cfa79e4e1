/** Runs the tasks of each lane one at a time, in the order given. */
export class Queue {
  readonly #lastByLane = new Map<string, Promise<void>>();

  run<Result>(lane: string, task: () => Promise<Result>): Promise<Result> {
    const result = (this.#lastByLane.get(lane) ?? Promise.resolve()).then(task);
    const leave = (): void => {
      if (this.#lastByLane.get(lane) === last) this.#lastByLane.delete(lane);
    };
    const last = result.then(leave, leave);
    this.#lastByLane.set(lane, last);
    return result;
  }
}

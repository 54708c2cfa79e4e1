/** A list of the numbers and category levels that have a coefficient. It never changes. */
export class Terms {
  readonly #positions: ReadonlyMap<string, number>;

  constructor(readonly keys: readonly string[] = []) {
    this.#positions = new Map(keys.map((key, position) => [key, position]));
  }

  get size(): number {
    return this.keys.length;
  }

  positionOf(key: string): number {
    return this.#positions.get(key)!;
  }

  /** With those of the keys that it lacks at the end. Itself, if there are none. */
  including(keys: readonly string[]): Terms {
    if (keys.every((key) => this.#positions.has(key))) return this;
    return new Terms([...new Set([...this.keys, ...keys])]);
  }
}

/** A number is one term. A category is a term for each level. */
export function termKey(name: string, value: number | string): string {
  return typeof value === "string" ? JSON.stringify([name, value]) : `:${name}`;
}

export function termValue(value: number | string): number {
  return typeof value === "string" ? 1 : value;
}

export function isNumberTerm(key: string): boolean {
  return key.startsWith(":");
}

/** Of a number's term. */
export function nameOfTerm(key: string): string {
  return key.slice(1);
}

/** Guards the loops that would never end, or end in nonsense, on a parameter such as NaN. */
export function requirePositive(name: string, value: number): void {
  if (!(value > 0 && value < Infinity)) refuse(name, "positive and finite", value);
}

export function requireProbability(value: number): void {
  if (!(value >= 0 && value <= 1)) refuse("probability", "between 0 and 1", value);
}

export function refuse(name: string, expected: string, value: number): never {
  throw new RangeError(`The ${name} must be ${expected}, not ${value}.`);
}

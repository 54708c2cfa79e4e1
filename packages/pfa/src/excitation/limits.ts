import { OptilearnError } from "@optilearn/core";

export function checkLimits(min: number, max: number, path: string): void {
  if (min <= max) return;
  throw new OptilearnError(
    "invalid-option",
    `${path} has min ${min} and max ${max}; expected min no greater than max.`,
  );
}

export function clip(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

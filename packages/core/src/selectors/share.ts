import type { Vector } from "@optilearn/math";
import { type Indices, leadersAmong } from "../model/situation.js";

/** Adds `mass` to `into`, in equal shares at these positions. */
export function shareEqually(mass: number, among: Indices, into: Float64Array): void {
  const share = mass / among.length;
  for (let k = 0; k < among.length; k++) into[among[k]!]! += share;
}

/** Adds `mass` to `into`, in equal shares at the highest scores. */
export function shareAmongLeaders(
  mass: number,
  scores: Vector,
  among: Indices,
  into: Float64Array,
): void {
  shareEqually(mass, leadersAmong(scores, among), into);
}

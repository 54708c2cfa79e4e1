import type { Spec } from "./spec.js";

/** Options in which any number may be a schedule. */
export type Schedulable<Input> = Input extends number
  ? Input | Spec
  : Input extends string | Spec | ((...parameters: never[]) => unknown)
    ? Input
    : Input extends ArrayLike<infer Item>
      ? ArrayLike<Schedulable<Item>>
      : { [Key in keyof Input]: Schedulable<Input[Key]> };

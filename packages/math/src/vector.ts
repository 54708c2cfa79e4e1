/** A read-only view that `Float64Array`, `Int32Array` and `number[]` all satisfy. */
export type Vector = { readonly length: number; readonly [i: number]: number } & Iterable<number>;

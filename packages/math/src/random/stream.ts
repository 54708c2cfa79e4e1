import tychei, { type Generator } from "seedrandom/lib/tychei.js";

/** Four 32-bit signed integers: plain JSON. */
export type RandomState = readonly [number, number, number, number];

/** A seeded stream that can be split, saved and restored. Not for cryptography. */
export interface Random {
  /** Uniform on the open interval (0, 1), from one 32-bit draw. */
  uniform(): number;
  uint32(): number;
  /** Uniform on the whole numbers in [0, bound), with no bias, for a bound up to 2⁵³. */
  integer(bound: number): number;
  /** A child stream that depends only on the current state and the label. Draws nothing. */
  split(label: string | number): Random;
  clone(): Random;
  save(): RandomState;
  load(state: RandomState): void;
}

const WORD = 2 ** 32;
const ROOT: RandomState = [0x243f6a88, 0x13198a2e, 0x299f31d0, 0x082efa98];

/** Starts a stream. A number and its digits as text are different seeds. */
export function createRandom(seed: number | string): Random {
  return new TycheStream(derive(ROOT, seed));
}

/** Neves and Araujo, Fast and Small Nonlinear Pseudorandom Number Generators: Tyche-i. */
class TycheStream implements Random {
  /** Made at the first draw: it is costly, and many streams are only ever split. */
  private generator: Generator | undefined;

  constructor(private start: RandomState) {}

  uniform(): number {
    return (this.uint32() + 0.5) / WORD;
  }

  uint32(): number {
    return (this.generator ??= generatorAt(this.start)).int32() >>> 0;
  }

  integer(bound: number): number {
    if (!Number.isInteger(bound) || bound < 1 || bound > 2 ** 53) {
      throw new RangeError(`The bound must be a whole number from 1 to 2^53, not ${bound}.`);
    }
    const wide = bound > WORD;
    // Draws beyond the last whole multiple of the bound would favour the small results.
    const share = Math.floor((wide ? 2 ** 53 : WORD) / bound);
    for (;;) {
      const draw = wide ? (this.uint32() >>> 11) * WORD + this.uint32() : this.uint32();
      if (draw < share * bound) return Math.floor(draw / share);
    }
  }

  split(label: string | number): Random {
    return new TycheStream(derive(this.save(), label));
  }

  clone(): Random {
    return new TycheStream(this.save());
  }

  save(): RandomState {
    if (!this.generator) return [...this.start];
    const { a, b, c, d } = this.generator.state();
    return [a, b, c, d];
  }

  load(state: RandomState): void {
    // The generator never leaves the state of four zeros.
    if (state.length !== 4 || state.some((word) => word !== (word | 0)) || !state.some(Boolean)) {
      throw new RangeError("A random state must be four 32-bit signed integers, not all zero.");
    }
    this.start = [...state];
    this.generator = undefined;
  }
}

function generatorAt(state: RandomState): Generator {
  // One word stored as a double would slow every generator, as they share a hidden class.
  return tychei(0, {
    state: { a: state[0] | 0, b: state[1] | 0, c: state[2] | 0, d: state[3] | 0 },
  });
}

const labelBits = new DataView(new ArrayBuffer(8));

/** Hashes a label into a state with ChaCha quarter rounds, three for each word of the label. */
function derive(state: RandomState, label: string | number): RandomState {
  const isText = typeof label === "string";
  if (!isText) {
    if (!Number.isFinite(label)) {
      throw new RangeError(`A seed or label must be text or a finite number, not ${label}.`);
    }
    labelBits.setFloat64(0, label === 0 ? 0 : label);
  }
  const words = isText ? label.length : 2;
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let i = 0; i < words + 2; i++) {
    // The closing words tell text from numbers, and a chain of splits from one long label.
    if (i >= words) a ^= isText ? ~words : 0x61c88647;
    else a ^= isText ? label.charCodeAt(i) : labelBits.getInt32(4 * i);
    for (let round = 0; round < 3; round++) {
      a = (a + b) | 0;
      d = rotate(d ^ a, 16);
      c = (c + d) | 0;
      b = rotate(b ^ c, 12);
      a = (a + b) | 0;
      d = rotate(d ^ a, 8);
      c = (c + d) | 0;
      b = rotate(b ^ c, 7);
    }
  }
  return [a, b, c, d];
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

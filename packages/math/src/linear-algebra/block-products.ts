export const BLOCK = 4;

const sums = new Float64Array(BLOCK * BLOCK);

/**
 * The dot products of rows i…i+3 of `a` with rows j…j+3 of `b`, over the columns [from, to), for
 * n × n matrices. Sixteen products for eight loads is what makes the factorisations fast. Rows
 * past the end repeat the last. The result is valid until the next call.
 */
export function blockProducts(
  a: Float64Array,
  i: number,
  b: Float64Array,
  j: number,
  n: number,
  from: number,
  to: number,
): Float64Array {
  const a0 = i * n;
  const a1 = Math.min(i + 1, n - 1) * n;
  const a2 = Math.min(i + 2, n - 1) * n;
  const a3 = Math.min(i + 3, n - 1) * n;
  const b0 = j * n;
  const b1 = Math.min(j + 1, n - 1) * n;
  const b2 = Math.min(j + 2, n - 1) * n;
  const b3 = Math.min(j + 3, n - 1) * n;
  // prettier-ignore
  let s00 = 0, s01 = 0, s02 = 0, s03 = 0;
  // prettier-ignore
  let s10 = 0, s11 = 0, s12 = 0, s13 = 0;
  // prettier-ignore
  let s20 = 0, s21 = 0, s22 = 0, s23 = 0;
  // prettier-ignore
  let s30 = 0, s31 = 0, s32 = 0, s33 = 0;
  for (let k = from; k < to; k++) {
    const y0 = b[(b0 + k) | 0]!;
    const y1 = b[(b1 + k) | 0]!;
    const y2 = b[(b2 + k) | 0]!;
    const y3 = b[(b3 + k) | 0]!;
    let x = a[(a0 + k) | 0]!;
    s00 += x * y0;
    s01 += x * y1;
    s02 += x * y2;
    s03 += x * y3;
    x = a[(a1 + k) | 0]!;
    s10 += x * y0;
    s11 += x * y1;
    s12 += x * y2;
    s13 += x * y3;
    x = a[(a2 + k) | 0]!;
    s20 += x * y0;
    s21 += x * y1;
    s22 += x * y2;
    s23 += x * y3;
    x = a[(a3 + k) | 0]!;
    s30 += x * y0;
    s31 += x * y1;
    s32 += x * y2;
    s33 += x * y3;
  }
  sums[0] = s00;
  sums[1] = s01;
  sums[2] = s02;
  sums[3] = s03;
  sums[4] = s10;
  sums[5] = s11;
  sums[6] = s12;
  sums[7] = s13;
  sums[8] = s20;
  sums[9] = s21;
  sums[10] = s22;
  sums[11] = s23;
  sums[12] = s30;
  sums[13] = s31;
  sums[14] = s32;
  sums[15] = s33;
  return sums;
}

import { normalGain } from "@optilearn/math";

function bisect(low, high, isWorthPlaying) {
  for (let round = 0; round < 32; round++) {
    const pay = (low + high) / 2;
    if (isWorthPlaying(pay)) low = pay;
    else high = pay;
  }
  return low;
}

/** Bisection on the pay, over every state of the first `pulls` pulls. */
export function plainBernoulliIndex(alpha, beta, pulls, discount = 1) {
  return bisect(0, 1, (pay) => {
    const values = new Float64Array(pulls + 1);
    for (let t = pulls - 1; t >= 0; t--) {
      for (let s = 0; s <= t; s++) {
        const p = (alpha + s) / (alpha + beta + t);
        values[s] = Math.max(0, p - pay + discount * (p * values[s + 1] + (1 - p) * values[s]));
      }
    }
    return values[0] > 0;
  });
}

/** The index of a standard normal arm whose one pull moves its mean by `sd`, for `later` more. */
export function oneLookIndex(sd, later) {
  return bisect(0, 10 * sd, (pay) => later * sd * normalGain(-pay / sd) > pay);
}

/** Every pull, on one fine grid of means, for an arm of mean 0 and noise 1. */
export function plainNormalIndex(sd, pulls, discount = 1, points = 600) {
  const spacing = (5 * Math.sqrt(sd ** 2 - 1 / (sd ** -2 + pulls))) / points;
  let values = new Float64Array(2 * points + 1);
  let playing = values;
  for (let t = pulls - 1; t >= 0; t--) {
    const count = sd ** -2 + t;
    const move = 1 / Math.sqrt(count * (count + 1)) / spacing;
    const reach = Math.ceil(6 * move);
    const kernel = Float64Array.from({ length: 2 * reach + 1 }, (_, j) =>
      Math.exp(-0.5 * ((j - reach) / move) ** 2),
    );
    const total = kernel.reduce((a, b) => a + b);
    const top = 2 * points;
    playing = values.map((_, i) => {
      let sum = 0;
      for (let j = Math.max(0, i - reach); j <= i + reach; j++) {
        sum +=
          kernel[j - i + reach] * (j <= top ? values[j] : (values[top] * (j - points)) / points);
      }
      return (i - points) * spacing + (discount * sum) / total;
    });
    values = playing.map((value) => Math.max(0, value));
  }
  const i = playing.findIndex((value) => value > 0);
  return (points - i + playing[i] / (playing[i] - playing[i - 1])) * spacing;
}

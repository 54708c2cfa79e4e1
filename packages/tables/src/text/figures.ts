/** A measured value, without the dust that averaging leaves in the last digits. */
export function figure(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
}

/** An estimate, to the second significant digit of its uncertainty. */
export function plusMinus(mean: number, spread: number | null): string {
  if (spread === null) return figure(mean);
  if (!(spread > 0 && Number.isFinite(spread))) return `${figure(mean)} ± ${spread}`;
  const decimals = Math.max(0, 1 - Math.floor(Math.log10(spread)));
  if (decimals > 8) return `${figure(mean)} ± ${spread.toExponential(1)}`;
  return `${mean.toFixed(decimals).replace(/^-(?=[0.]+$)/, "")} ± ${spread.toFixed(decimals)}`;
}

/** A simulated probability, which is never known to be exactly 0 or 1. */
export function percent(probability: number): string {
  if (probability < 0.001) return "<0.1%";
  return probability > 0.999 ? ">99.9%" : `${(100 * probability).toFixed(1)}%`;
}

/** How correlation falls with the squared distance q, in length scales. */
export interface Correlation {
  at(q: number): number;
  /** The derivative in q, given the correlation there, which spares an exponential. */
  slope(q: number, correlation: number): number;
}

/** Rasmussen and Williams, Gaussian Processes for Machine Learning, section 4.2. */
export const correlations = {
  "matern-5/2": {
    at(q) {
      const r = Math.sqrt(5 * q);
      return (1 + r + (r * r) / 3) * Math.exp(-r);
    },
    slope(q, correlation) {
      const r = Math.sqrt(5 * q);
      return ((-5 / 6) * (1 + r) * correlation) / (1 + r + (r * r) / 3);
    },
  },
  "matern-3/2": {
    at(q) {
      const r = Math.sqrt(3 * q);
      return (1 + r) * Math.exp(-r);
    },
    slope: (q, correlation) => (-1.5 * correlation) / (1 + Math.sqrt(3 * q)),
  },
  exponential: {
    at: (q) => Math.exp(-Math.sqrt(q)),
    // At zero distance the slope is infinite, but no length scale can move the correlation.
    slope: (q, correlation) => (q > 0 ? -correlation / (2 * Math.sqrt(q)) : 0),
  },
  "squared-exponential": {
    at: (q) => Math.exp(-q / 2),
    slope: (_, correlation) => -correlation / 2,
  },
} satisfies Record<string, Correlation>;

export type KernelName = keyof typeof correlations;

/** Sizes past which work is refused rather than left to exhaust the machine. */
export const limits = {
  /** Bytes in a table or a JSON file. */
  fileBytes: 200_000_000,
  tableRows: 2_000_000,
  jsonDepth: 64,
  alternatives: 10_000_000,
  /** Alternatives under a belief that stores every covariance. */
  denseAlternatives: 10_000,
  /** States in an exact recursion or a tree. */
  states: 50_000_000,
  /** Monte Carlo draws behind one answer. */
  draws: 10_000_000,
  /** The size of any number given, so that its square and sums of squares stay finite. */
  magnitude: 1e100,
} as const;

export { Envelope } from "./envelope/envelope.js";
export { choleskyInPlace, invertFromCholesky } from "./linear-algebra/cholesky.js";
export { leastSquares, smallestEigenvalue } from "./linear-algebra/decompositions.js";
export { dot, multiplyRows, subtractOuter } from "./linear-algebra/products.js";
export { semidefiniteRoot } from "./linear-algebra/semidefinite-root.js";
export { solveLower, solveLowerTransposed } from "./linear-algebra/triangular.js";
export { drawCategorical, shuffle } from "./random/choices.js";
export { drawBinomial, drawPoisson } from "./random/counts.js";
export {
  drawBeta,
  drawDirichlet,
  drawExponential,
  drawGamma,
  drawStudentT,
} from "./random/gamma-family.js";
export { createRandom, type Random, type RandomState } from "./random/stream.js";
export { drawNormal } from "./random/ziggurat.js";
export { betaCdf, betaQuantile, logBetaCdf } from "./special/beta.js";
export { gammaCdf, gammaQuantile } from "./special/gamma.js";
export { logBeta, logGamma } from "./special/log-gamma.js";
export { log1mExp, logAddExp, logSubExp, logSumExp } from "./special/log-space.js";
export {
  logExpectedExcess,
  logNormalCdf,
  logNormalGain,
  normalCdf,
  normalGain,
  normalPdf,
  normalQuantile,
} from "./special/normal.js";
export { logStudentCdf, logStudentPdf, studentCdf, studentQuantile } from "./special/student.js";
export type { Vector } from "./vector.js";
export { type Correlation, correlations, type KernelName } from "./special/correlations.js";

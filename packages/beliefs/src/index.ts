export { correlatedNormal } from "./correlated/correlated-normal.js";
export {
  type FeatureRelevance,
  featureRelevance,
  type FeatureShare,
} from "./gaussian-process/feature-relevance.js";
export { gaussianProcess } from "./gaussian-process/gaussian-process.js";
export { betaBernoulli } from "./independent/beta-bernoulli.js";
export { dirichletMultinomial } from "./independent/dirichlet-multinomial.js";
export { gammaExponential } from "./independent/gamma-exponential.js";
export { gammaPoisson } from "./independent/gamma-poisson.js";
export { normalGamma } from "./independent/normal-gamma.js";
export { normal } from "./independent/normal.js";
export { paretoUniform } from "./independent/pareto-uniform.js";
export { sampleMean } from "./independent/sample-mean.js";
export { transientNormal } from "./independent/transient-normal.js";
export { beliefsPlugin } from "./plugin.js";
export { kernelRegression } from "./regression/kernel-regression.js";
export { linear } from "./regression/linear.js";
export { logistic } from "./regression/logistic.js";
export { sampled } from "./sampled/sampled.js";
export { type CovarianceForm, covarianceMatrix } from "./correlated/covariance-forms.js";
export { checkPrior, type PriorCheck, type PriorCheckOptions } from "./priors/check-prior.js";
export { empiricalPrior } from "./priors/empirical-prior.js";
export { autoBelief } from "./auto/auto-belief.js";
export { pooledBernoulli } from "./pooled/pooled-bernoulli.js";
export { pooledNormal } from "./pooled/pooled-normal.js";
export { zeroInflated } from "./pooled/zero-inflated.js";
export { pooledRegression } from "./pooled-regression/pooled-regression.js";

import { definePlugin } from "@optilearn/core";
import { correlatedNormal } from "./correlated/correlated-normal.js";
import { gaussianProcess } from "./gaussian-process/gaussian-process.js";
import { betaBernoulli } from "./independent/beta-bernoulli.js";
import { dirichletMultinomial } from "./independent/dirichlet-multinomial.js";
import { gammaExponential } from "./independent/gamma-exponential.js";
import { gammaPoisson } from "./independent/gamma-poisson.js";
import { normalGamma } from "./independent/normal-gamma.js";
import { normal } from "./independent/normal.js";
import { paretoUniform } from "./independent/pareto-uniform.js";
import { sampleMean } from "./independent/sample-mean.js";
import { transientNormal } from "./independent/transient-normal.js";
import { autoBelief } from "./auto/auto-belief.js";
import { pooledBernoulli } from "./pooled/pooled-bernoulli.js";
import { pooledNormal } from "./pooled/pooled-normal.js";
import { zeroInflated } from "./pooled/zero-inflated.js";
import { pooledRegression } from "./pooled-regression/pooled-regression.js";
import { kernelRegression } from "./regression/kernel-regression.js";
import { linear } from "./regression/linear.js";
import { logistic } from "./regression/logistic.js";
import { sampled } from "./sampled/sampled.js";

/** Every built-in belief. */
export const beliefsPlugin = definePlugin({
  name: "@optilearn/beliefs",
  apiVersion: 1,
  parts: [
    normal,
    betaBernoulli,
    normalGamma,
    sampleMean,
    gammaExponential,
    gammaPoisson,
    paretoUniform,
    dirichletMultinomial,
    transientNormal,
    correlatedNormal,
    linear,
    logistic,
    kernelRegression,
    gaussianProcess,
    sampled,
    pooledBernoulli,
    pooledNormal,
    zeroInflated,
    pooledRegression,
    autoBelief,
  ],
});

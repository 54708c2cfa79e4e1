export { correlatedNormal } from "./correlated/correlated-normal.js";
export {
  type FeatureRelevance,
  featureRelevance,
  type FeatureShare,
} from "./gaussian-process/feature-relevance.js";
export { gaussianProcess } from "./gaussian-process/gaussian-process.js";
export { betaBernoulli } from "./independent/beta-bernoulli.js";
export { normal } from "./independent/normal.js";
export { beliefsPlugin } from "./plugin.js";
export { sampled } from "./sampled/sampled.js";

export { correlatedNormal } from "./correlated/correlated-normal.js";
export { betaBernoulli } from "./independent/beta-bernoulli.js";
export { normal } from "./independent/normal.js";
export { beliefsPlugin } from "./plugin.js";

export { backwardAdp } from "./dynamic-programming/backward-adp.js";
export {
  backwardInduction,
  type ExactSolution,
  type InductionOptions,
} from "./dynamic-programming/backward-induction.js";
export { bellman } from "./dynamic-programming/bellman.js";
export type { StateNumbering } from "./dynamic-programming/numbered-values.js";
export { finiteHorizonIndex } from "./indices/finite-horizon-index.js";
export { gittins } from "./indices/gittins.js";
export {
  finiteHorizonIndexOf,
  gittinsIndexOf,
  type IndexedArm,
} from "./indices/index-functions.js";
export { vfaPlugin } from "./plugin.js";

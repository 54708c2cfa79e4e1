export { decoyProblem } from "./decoy.js";
export { exp3 } from "./exp3.js";
export { default } from "./plugin.js";

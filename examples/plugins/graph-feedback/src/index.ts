export { ringProblem } from "./ring.js";
export { ucbMaxN } from "./ucb-max-n.js";
export { default } from "./plugin.js";

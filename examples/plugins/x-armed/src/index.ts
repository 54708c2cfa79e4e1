export { conformance } from "./conformance.js";
export { doubleSineProblem } from "./double-sine.js";
export { hoo } from "./hoo.js";
export { default } from "./plugin.js";

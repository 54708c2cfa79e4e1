export { greedy } from "./greedy.js";
export { thompson } from "./thompson.js";
export { cfaPlugin } from "./plugin.js";

export { random } from "./random.js";
export { pfaPlugin } from "./plugin.js";

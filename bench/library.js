export * from "../packages/optilearn/dist/index.js";
export { drawBeta, drawNormal } from "../packages/math/dist/index.js";

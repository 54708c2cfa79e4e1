export * from "@optilearn/beliefs";
export * from "@optilearn/cfa";
export * from "@optilearn/core";
export * from "@optilearn/dla";
export * from "@optilearn/evaluation";
export { createRandom, type Random, type Vector } from "@optilearn/math";
export * from "@optilearn/pfa";
export * from "@optilearn/vfa";
export { auto } from "./auto/auto.js";
export {
  compare,
  createLearner,
  createRegistry,
  replay,
  restoreLearner,
  tune,
} from "./built-in.js";
export { checkPrior } from "./check-prior.js";

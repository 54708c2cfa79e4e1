export * from "@optilearn/beliefs";
export * from "@optilearn/cfa";
export * from "@optilearn/core";
export * from "@optilearn/dla";
export { createRandom, type Random, type Vector } from "@optilearn/math";
export * from "@optilearn/pfa";
export { auto } from "./auto/auto.js";
export { createLearner, createRegistry, restoreLearner } from "./built-in.js";
export { checkPrior } from "./check-prior.js";

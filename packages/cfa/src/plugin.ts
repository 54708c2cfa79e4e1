import { definePlugin } from "@optilearn/core";
import { bayesGreedy } from "./bayes-greedy.js";
import { boltzmann } from "./dithering/boltzmann.js";
import { epsilonGreedy } from "./dithering/epsilon-greedy.js";
import { bayesUcb } from "./indices/bayes-ucb.js";
import { intervalEstimation } from "./indices/interval-estimation.js";
import { klUcb } from "./indices/kl-ucb.js";
import { ucb } from "./indices/ucb.js";
import { ucbE } from "./indices/ucb-e.js";
import { ucb1 } from "./indices/ucb1.js";
import { probabilityMatching } from "./matching/probability-matching.js";
import { kimNelson } from "./selection/kim-nelson.js";
import { ocba } from "./selection/ocba.js";
import { subsetSelection } from "./selection/subset-selection.js";
import { successiveRejects } from "./selection/successive-rejects.js";
import { topTwoThompson } from "./selection/top-two-thompson.js";
import { greedy } from "./greedy.js";
import { thompson } from "./thompson.js";

/** Cost function approximations: a simple index, tuned to explore. */
export const cfaPlugin = definePlugin({
  name: "@optilearn/cfa",
  apiVersion: 1,
  parts: [
    greedy,
    thompson,
    probabilityMatching,
    bayesGreedy,
    boltzmann,
    epsilonGreedy,
    bayesUcb,
    intervalEstimation,
    klUcb,
    ucb,
    ucbE,
    ucb1,
    kimNelson,
    ocba,
    subsetSelection,
    successiveRejects,
    topTwoThompson,
  ],
});

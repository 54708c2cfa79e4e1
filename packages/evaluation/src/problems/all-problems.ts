import { armsProblem } from "./arms.js";
import { contextualProblem } from "./contextual.js";
import { functionProblem } from "./function.js";
import { surfaceProblem } from "./surface.js";
import { tableProblem } from "./table.js";
import {
  ackleyProblem,
  braninProblem,
  goldsteinProblem,
  hyperEllipsoidProblem,
  pinterProblem,
  rastriginProblem,
} from "./test-bed/landscapes.js";
import { newsvendorProblem } from "./test-bed/newsvendor.js";
import { pricingProblem } from "./test-bed/pricing.js";
import { arrivingProblem } from "./wrappers/arriving.js";
import { delayedProblem } from "./wrappers/delayed.js";
import { driftingProblem } from "./wrappers/drifting.js";
import { intermittentProblem } from "./wrappers/intermittent.js";
import { switchingProblem } from "./wrappers/switching.js";

export const allProblems = [
  armsProblem,
  contextualProblem,
  functionProblem,
  surfaceProblem,
  tableProblem,
  ackleyProblem,
  braninProblem,
  goldsteinProblem,
  hyperEllipsoidProblem,
  pinterProblem,
  rastriginProblem,
  newsvendorProblem,
  pricingProblem,
  arrivingProblem,
  delayedProblem,
  driftingProblem,
  intermittentProblem,
  switchingProblem,
];

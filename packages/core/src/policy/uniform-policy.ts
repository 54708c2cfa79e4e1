import { shareEqually } from "../selectors/share.js";
import type { Policy } from "./policy.js";

/** Every eligible alternative is equally likely. */
export const uniformPolicy: Policy = {
  ignoresPending: true,
  choose: ({ eligible }) => ({ tied: eligible }),
  assess({ alternatives, eligible }) {
    const probabilities = new Float64Array(alternatives.size);
    shareEqually(1, eligible, probabilities);
    return { probabilities };
  },
};

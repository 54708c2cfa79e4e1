import type { CheckOptions } from "@optilearn/testing";

export const conformance = {
  parts: {
    "order-statistics": { options: { low: -5, high: 5 } },
    "response-times": {
      exempt: { "draws-agree": "Its values are quantiles of the outcomes, not their means." },
    },
  },
} satisfies CheckOptions;

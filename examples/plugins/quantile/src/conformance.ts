import type { CheckOptions } from "@optilearn/testing";

export const conformance = {
  parts: { "order-statistics": { options: { low: -5, high: 5 } } },
} satisfies CheckOptions;

import { box } from "@optilearn/core";
import type { CheckOptions } from "@optilearn/testing";

const alternatives = box({ parameters: { x: { min: 0, max: 1 } }, candidates: 3, renew: false });

export const conformance = { parts: { hoo: { study: { alternatives } } } } satisfies CheckOptions;

import { testConformance } from "@optilearn/testing";
import { createRegistry } from "optilearn";
import { test } from "vitest";
import plugin from "./index.js";

// The problem names a built-in belief.
testConformance(test, plugin, { registry: createRegistry() });

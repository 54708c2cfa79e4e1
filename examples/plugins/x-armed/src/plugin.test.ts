import { testConformance } from "@optilearn/testing";
import { test } from "vitest";
import plugin, { conformance } from "./index.js";

testConformance(test, plugin, conformance);

import { testConformance } from "@optilearn/testing";
import { test } from "vitest";
import plugin from "./index.js";

testConformance(test, plugin);

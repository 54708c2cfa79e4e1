import { build } from "./workspace.js";

build({ force: process.argv.includes("--force") });

import { writeFileSync } from "node:fs";
import { createRegistry } from "../../packages/optilearn/dist/index.js";
import { cataloguePage, pageUrl } from "./page.js";

writeFileSync(pageUrl, cataloguePage(createRegistry()));

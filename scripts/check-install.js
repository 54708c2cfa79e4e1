// Uses the packed packages as a new user would, in a temporary folder outside the repository.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkPluginJourney } from "./install/plugin-journey.js";
import { packWorkspace } from "./install/tarballs.js";

const scratch = mkdtempSync(join(tmpdir(), "optilearn-install-"));
try {
  checkPluginJourney(scratch, packWorkspace(join(scratch, "tarballs")));
  console.error("The installed packages work.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

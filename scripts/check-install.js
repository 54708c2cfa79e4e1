// Installs and uses Optilearn as a new user would, in a temporary folder outside the repository.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkPackages } from "./install/package-checks.js";
import { checkGit, checkGlobalGit, checkTarballs } from "./install/routes.js";
import { packWorkspace } from "./release/pack.js";

const scratch = mkdtempSync(join(tmpdir(), "optilearn-install-"));
try {
  const tarballs = packWorkspace(join(scratch, "tarballs"));
  checkPackages(tarballs);
  const plugin = checkTarballs(join(scratch, "from-tarballs"), tarballs);
  checkGit(join(scratch, "from-git"), plugin);
  checkGlobalGit(join(scratch, "global"));
  console.error("The installed packages work.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

// Changesets does not know the root, which carries the packages' version when installed from git.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { manifestIn, root } from "../workspace.js";

const { version } = manifestIn(join(root, "packages", "optilearn"));
const manifest = { ...manifestIn(root), version };
writeFileSync(join(root, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);

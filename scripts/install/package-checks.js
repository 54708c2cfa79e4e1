import assert from "node:assert/strict";
import { root } from "../workspace.js";
import { runIn, runTool } from "./shell.js";

const required = ["LICENSE", "README.md", "package.json"];
const isProduct = (file) =>
  /^(dist\/.*\.(js|d\.ts)|schemas\/\w+\.json)$/.test(file) && !/\.(test|fixture)\./.test(file);

/** Checks what each tarball holds, its manifest, and that its types resolve. */
export function checkPackages(tarballs) {
  for (const tarball of Object.values(tarballs)) {
    const listing = runIn(root, "tar", "-tzf", tarball).stdout.trim().split("\n");
    const files = listing.map((line) => line.replace(/^package\//, ""));
    assert.deepEqual(files.filter((file) => !isProduct(file)).sort(), required, tarball);
    runTool(root, "publint", "run", tarball, "--strict");
    runTool(root, "attw", tarball, "--profile", "esm-only", "--no-definitely-typed");
  }
}

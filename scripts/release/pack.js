import { join } from "node:path";
import { runIn } from "../install/shell.js";
import { manifestIn, publishedPackages, root } from "../workspace.js";

/** Packs every package, already built, and gives the path of each tarball by name. */
export function packWorkspace(destination) {
  const pack = ["-r", "--filter", "./packages/*", "pack", "--pack-destination", destination];
  runIn(root, "npx", "--yes", manifestIn(root).packageManager, ...pack);
  return Object.fromEntries(
    publishedPackages().map(({ manifest: { name, version } }) => [
      name,
      join(destination, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`),
    ]),
  );
}

import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Where both `optilearn` and the packages below it can be imported, as built. */
const resolveDir = fileURLToPath(new URL("..", import.meta.url));

/** Bundles an application for a browser. `modules` are those that left code in the bundle. */
export async function bundle(contents: string): Promise<{ code: string; modules: string[] }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir },
    // The repository's own would lead to the sources.
    tsconfigRaw: {},
    platform: "browser",
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs);
  const modules = inputs.filter(([, input]) => input.bytesInOutput > 0).map(([path]) => path);
  return { code: outputFiles[0]!.text, modules };
}

/** Statements that leave a `learner`'s recommendation, which should be "b", in `best`. */
export const learning = `
  for (let step = 0; step < 60; step++) {
    const { id, alternative } = learner.ask();
    learner.tell(id, alternative === "b" ? 1 : 0);
  }
  const best = learner.recommend().alternative;
`;

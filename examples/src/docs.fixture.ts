import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

export interface Block {
  readonly page: string;
  readonly line: number;
  readonly code: string;
  readonly path: string;
}

/**
 * Writes every `ts` block of the docs as a module, in a folder for each page. A block that opens
 * with `// name.ts` gets that name, so that others on its page can import it.
 */
export function extractBlocks(into: string): Block[] {
  const docs = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" });
  const pages = ["README.md", ...docs.filter((f) => f.endsWith(".md")).map((f) => `docs/${f}`)];
  return pages.flatMap((page) => {
    const text = readFileSync(join(root, page), "utf8");
    return [...text.matchAll(/^ *```(?:ts|typescript)\r?\n(.*?)^ *```/gms)].map((match) => {
      const code = match[1]!;
      const line = text.slice(0, match.index).split("\n").length;
      const path = join(into, page, /^\/\/ ([\w-]+\.ts)\s/.exec(code)?.[1] ?? `line-${line}.ts`);
      mkdirSync(join(into, page), { recursive: true });
      writeFileSync(path, code, { flag: "wx" });
      return { page, line, code, path };
    });
  });
}

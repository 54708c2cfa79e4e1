import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const root = new URL("../", import.meta.url);
const manual = readdirSync(new URL("docs/", root)).filter((name) => name.endsWith(".md"));

const anchorsOf = (url) =>
  [...readFileSync(url, "utf8").matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\w\s-]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(["README.md", ...manual.map((name) => `docs/${name}`)])(
  "links in %s lead somewhere",
  (path) => {
    const page = new URL(path, root);
    const broken = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)\s]+)\)/g)]
      .map(([, link]) => link)
      .filter((link) => {
        const target = new URL(link, page);
        return (
          !existsSync(target) || (target.hash && !anchorsOf(target).includes(target.hash.slice(1)))
        );
      });
    expect(broken).toEqual([]);
  },
);

test("the README links every page of the manual", () => {
  const readme = readFileSync(new URL("README.md", root), "utf8");
  expect(manual.filter((name) => !readme.includes(`(docs/${name})`))).toEqual([]);
});

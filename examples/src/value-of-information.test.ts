import { expect, test, vi } from "vitest";

test("more noise delays the steepest rise, and eight alternatives are best", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const { curves, fields } = await import("./value-of-information.js");
  log.mockRestore();
  expect(curves.map(({ steepest }) => steepest)).toEqual([2, 10]);
  expect(fields).toEqual([8, 8]);
});

import { afterAll, beforeAll, expect, test, vi } from "vitest";

beforeAll(() => void vi.spyOn(console, "log").mockImplementation(() => {}));
afterAll(() => void vi.restoreAllMocks());

test("page designs: the best design wins most of the traffic", async () => {
  const { result } = await import("./page-designs.js");
  expect(result.alternative).toBe("c");
  expect(result.count).toBeGreaterThan(7000);
});

test("swap belief: seeing the curve loses less", async () => {
  const { unrelated, smooth } = await import("./swap-belief.js");
  expect(smooth).toBeLessThan(unrelated);
});

test("continuous box: the point found is within one noise sd of the optimum", async () => {
  const { found } = await import("./continuous-box.js");
  expect(found).toBeLessThan(0.398 + 0.5);
});

test("compose policy: code and JSON decide alike, and find the best arm", async () => {
  const { decisions } = await import("./compose-policy.js");
  expect(decisions.asJson).toBe(decisions.inCode);
  expect(decisions.inCode.replaceAll(/[^2]/g, "").length).toBeGreaterThan(40);
});

import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../cli/src/report/chromium.fixture.js";
import { bundle, learning } from "./bundle.fixture.js";

test.each(["beta-bernoulli", "normal", "gaussian-process"])(
  "a bundled page learns with a %s belief, and restores the learner",
  async (use) => {
    const { code } = await bundle(`
      import { createLearner, restoreLearner } from "optilearn";

      const alternatives = ["a", "b", "c"].map((id, i) => ({ id, features: [i] }));
      const learner = createLearner({ alternatives, belief: { use: "${use}" }, policy: { use: "thompson" }, seed: 1 });
      ${learning}
      const restored = restoreLearner(JSON.parse(JSON.stringify(learner.snapshot())));
      document.body.textContent = [best, restored.recommend().alternative].join(" ");
    `);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await page.addScriptTag({ content: code });

    expect(errors).toEqual([]);
    expect(await page.textContent("body")).toBe("b b");
  },
);

import type { Part, Plugin } from "@optilearn/core";
import type { CheckOptions } from "./check-options.js";
import { checksFor } from "./checks-for.js";

/** Makes a test of each check, with the `test` function of any runner. */
export function testConformance(
  test: (name: string, body: () => void) => unknown,
  subject: Plugin | Part,
  options?: CheckOptions,
): void {
  for (const check of checksFor(subject, options)) {
    test(`${check.part}: ${check.name}`, () => {
      const { status, message } = check.run();
      if (status === "failed") throw new Error(`${message}\n${check.remedy}`);
    });
  }
}

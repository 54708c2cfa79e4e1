import { expect, test } from "vitest";
import { checksFor } from "../index.js";

export const named = { id: "faulty", summary: "It has one fault.", options: {} };

/** Each case is a check's name, the message that it must fail with, and a broken part. */
export function testFaults(cases) {
  test.each(cases)("%s fails with %s", (name, message, part) => {
    const check = checksFor(part).find((check) => check.name === name);
    expect(check.run()).toEqual({ status: "failed", message: expect.stringMatching(message) });
  });

  test("every check has a broken part", () => {
    const ofOptions = ["defaults-decode", "refuses-nan"];
    const names = checksFor(cases[0][2]).map(({ name }) => name);
    expect(new Set([...ofOptions, ...cases.map(([name]) => name)])).toEqual(new Set(names));
  });
}

import { decode } from "@optilearn/core";
import { errorOf, insist, insistSame, type Rule } from "../check.js";
import type { Subject } from "../subject.js";

function decoded({ part, settings }: Subject, changes = {}): Record<string, unknown> {
  const given = { ...settings[part.id]?.options, ...changes };
  return decode(part.codec, given, "options") as Record<string, unknown>;
}

export const defaultsDecode: Rule<Subject> = {
  name: "defaults-decode",
  remedy:
    "Give each option a default that its own field accepts. Pass required options to the checks as parts[id].options.",
  verify(subject) {
    const options = decoded(subject);
    insistSame(
      decoded(subject, options),
      options,
      "The options change when they are decoded again, as they are when a snapshot is restored.",
    );
  },
};

export const refusesNanOptions: Rule<Subject> = {
  name: "refuses-nan",
  remedy: "Declare numeric options with field.number or field.integer, which refuse NaN.",
  verify(subject) {
    for (const [name, value] of Object.entries(decoded(subject))) {
      if (typeof value !== "number") continue;
      const refusal = errorOf(() => decoded(subject, { [name]: NaN }));
      insist(refusal !== undefined, `The option "${name}" takes NaN.`);
    }
  },
};

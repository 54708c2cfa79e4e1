import { OptilearnError } from "@optilearn/core";

/** Refuses, as a study's name or an observation's key, text that a database might not keep. */
export function checkName(what: string, name: unknown): void {
  if (typeof name === "string" && /^[^\p{Cc}\p{Cs}]{1,200}$/u.test(name)) return;
  throw new OptilearnError(
    "invalid-option",
    `${what} must be text of 1 to 200 characters, with no control characters.`,
  );
}

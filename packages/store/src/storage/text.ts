import { OptilearnError } from "@optilearn/core";

// A name and a key must fit together in one entry of a PostgreSQL index, of about 2,700 bytes.
const MOST_BYTES = { "study's name": 800, key: 1800, body: Infinity };

/** Refuses text that a database would cut short or alter. */
export function checkText(role: keyof typeof MOST_BYTES, text: string): void {
  if (typeof text !== "string") {
    throw new OptilearnError("invalid-option", `A ${role} must be text, not ${typeof text}.`);
  }
  if (text.includes("\0") || /\p{Surrogate}/u.test(text)) {
    throw new OptilearnError(
      "invalid-option",
      `A store cannot keep a ${role} that has a NUL character or half of a surrogate pair.`,
    );
  }
  const most = MOST_BYTES[role];
  if (text.length * 3 > most && Buffer.byteLength(text) > most) {
    throw new OptilearnError(
      "invalid-option",
      `A store cannot keep a ${role} of more than ${most} bytes. Use a shorter one.`,
    );
  }
}

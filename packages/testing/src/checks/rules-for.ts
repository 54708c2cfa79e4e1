import type { Rule } from "../check.js";
import type { Subject } from "../subject.js";
import { defaultsDecode, refusesNanOptions } from "./options.js";

export function rulesFor(kind: string): readonly Rule<Subject>[] {
  return kind ? [defaultsDecode, refusesNanOptions] : [];
}

import { asKey, type Setting } from "./text/setting.js";
import type { TableWarning, TableWarningCode, WithWarnings } from "./warnings.js";

/** Whoever asked: it hears warnings as they arise, and says how its user spells a setting. */
export interface Caller {
  readonly warn: (code: TableWarningCode, message: string) => void;
  readonly setting: Setting;
}

/** Runs `work` for a program, which gets the warnings with the result. */
export async function collectingWarnings<Result>(
  work: (caller: Caller) => Promise<Result>,
): Promise<WithWarnings<Result>> {
  const warnings: TableWarning[] = [];
  const warn: Caller["warn"] = (code, message) => void warnings.push({ code, message });
  return { ...(await work({ warn, setting: asKey })), warnings };
}

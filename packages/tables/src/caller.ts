import { asKey, type Setting } from "./text/setting.js";
import type { TableWarning, TableWarningCode, WithWarnings } from "./warnings.js";

/** Whoever asked: it hears warnings as they arise, and says how its user spells a setting. */
export interface Caller {
  readonly warn: (code: TableWarningCode, message: string) => void;
  readonly setting: Setting;
}

/** Runs `work` and gives its warnings with the result. `listener` also hears them as they arise. */
export async function collectingWarnings<Result>(
  work: (caller: Caller) => Promise<Result>,
  listener: Caller = { warn: () => undefined, setting: asKey },
): Promise<WithWarnings<Result>> {
  const warnings: TableWarning[] = [];
  const warn: Caller["warn"] = (code, message) => {
    warnings.push({ code, message });
    listener.warn(code, message);
  };
  return { ...(await work({ warn, setting: listener.setting })), warnings };
}

export interface CheckResult {
  readonly status: "passed" | "failed" | "exempt" | "not-applicable";
  /** What went wrong, the reason for the exemption, or why it does not apply. */
  readonly message?: string;
}

export interface Check {
  /** The id of the part. */
  readonly part: string;
  readonly name: string;
  /** How to mend a part that fails. */
  readonly remedy: string;
  /** Never throws, and gives a sound part the same result every time. */
  run(): CheckResult;
}

/** A check that is not yet bound to a part. */
export interface Rule<Subject> {
  readonly name: string;
  readonly remedy: string;
  /** Throws to fail. */
  readonly verify: (subject: Subject) => void;
}

export class NotApplicable extends Error {}

/** Ends a check that has nothing to test in this part. */
export function standDown(reason: string): never {
  throw new NotApplicable(reason);
}

export function insist(holds: boolean, complaint: string): asserts holds {
  if (!holds) throw new Error(complaint);
}

/** Text that is equal only for equal values, infinities, NaN and typed arrays included. */
export function fingerprint(value: unknown): string {
  return JSON.stringify(value, (_, entry: unknown) => {
    if (typeof entry === "number" && !Number.isFinite(entry)) return String(entry);
    return ArrayBuffer.isView(entry) ? Array.from(entry as Float64Array) : entry;
  });
}

export function insistSame(first: unknown, second: unknown, complaint: string): void {
  insist(fingerprint(first) === fingerprint(second), complaint);
}

/** What `action` threw, if anything. */
export function errorOf(action: () => unknown): Error | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

/** Read off the error, not its class, since a plugin may have its own copy of core. */
export function codeOf(error: Error | undefined): unknown {
  return error && Reflect.get(error, "code");
}

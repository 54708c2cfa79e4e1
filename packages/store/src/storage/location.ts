import { OptilearnError } from "@optilearn/core";

const SCHEME = /^[\s"']*(?:[a-z][\w+.:-]+:\/+|postgres(?:ql)?\/\/)/i;
const PASSWORD_SETTING = /password\s*=/i;

/**
 * A location that is safe to show. A malformed URL has no reliable parts, so this hides all that
 * might be a password: from the user's name to the last "@", and the settings.
 */
export function redactLocation(location: string): string {
  const start = SCHEME.exec(location)?.[0].length ?? 0;
  const isUrl = start > 0 || /^[^/\\]{2,}:.*@/s.test(location);
  const setting = (isUrl ? /\?|password\s*=/i : PASSWORD_SETTING).exec(location);
  const end = setting ? setting.index + setting[0].length : location.length;
  const tail = setting ? "***" : "";
  // Without "//", what looks like a scheme may be a user's name, and the rest a password.
  const colon = location.indexOf(":", location.slice(0, start).endsWith("//") ? start : 0);
  const at = location.lastIndexOf("@");
  // With no "@" after it, a colon is followed by a port, or by a password whose host is missing.
  const hasPassword = colon >= 0 && colon < end && (colon < at || !URL.canParse(location));
  if (!isUrl || !hasPassword) return location.slice(0, end) + tail;
  const user = `${location.slice(0, colon)}:***`;
  return colon < at && at < end ? user + location.slice(at, end) + tail : user;
}

/** The location as messages show it. */
export function labelOf(location: string): string {
  return JSON.stringify(redactLocation(location));
}

/** Refuses a mistyped URL, which would otherwise become a file with a password in its name. */
export function kindOf(location: string): "postgres" | "sqlite" {
  if (typeof location !== "string" || location.trim() === "" || location.includes("\0")) {
    throw new OptilearnError("invalid-option", "A store needs a file name or a postgres:// URL.");
  }
  if (/^postgres(ql)?:\/\//i.test(location)) {
    if (isSoundUrl(location)) return "postgres";
    throw new OptilearnError(
      "invalid-option",
      `The store's URL ${labelOf(location)} is malformed. Write it as ` +
        "postgres://USER:PASSWORD@HOST:PORT/DATABASE, and percent-encode any of @ / ? # % within a part.",
    );
  }
  if (location === ":memory:" || SCHEME.test(location) || redactLocation(location) !== location) {
    throw new OptilearnError(
      "invalid-option",
      `The store ${labelOf(location)} is neither a file name nor a postgres:// URL.`,
    );
  }
  return "sqlite";
}

/** A stray delimiter would make part of a password the host or database, which errors quote. */
function isSoundUrl(location: string): boolean {
  if (/#|\/\/[^/?]*[/?].*@|^[^?@]*password=|^[^?]*@[^?@]*password=/is.test(location)) return false;
  // The driver allows a user with no host, for a socket that the settings name.
  return URL.canParse(location.replace("@/", "@localhost/"));
}

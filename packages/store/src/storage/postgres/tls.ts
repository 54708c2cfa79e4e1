// What sslmode means to libpq. The driver alone would verify the certificate in every mode.
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { OptilearnError } from "@optilearn/core";

/** For a `Client` or a `Pool` of the package pg. `ssl` is false, or the options of `tls.connect`. */
export interface PostgresSettings {
  readonly connectionString: string;
  readonly ssl: false | object;
}

/** Whether each attempt is encrypted. */
const ATTEMPTS = new Map([
  ["disable", [false]],
  ["allow", [false, true]],
  ["prefer", [true, false]],
  ["require", [true]],
  ["verify-ca", [true]],
  ["verify-full", [true]],
  ["no-verify", [true]],
]);

/** The driver's own setting `ssl`, which verifies unless it is told not to. */
const MODE_OF_SSL = new Map([
  ["0", "disable"],
  ["false", "disable"],
  ["no-verify", "no-verify"],
]);

const DEFAULT_FILES = {
  sslrootcert: "root.crt",
  sslcrl: "root.crl",
  sslcert: "postgresql.crt",
  sslkey: "postgresql.key",
};

const OURS = /^(ssl|sslmode|sslrootcert|sslcrl|sslcert|sslkey|sslpassword)(=|$)/;

/**
 * Calls `connect` with the settings that libpq would try for this URL, one after another, and gives
 * the first result. A second attempt follows only a refusal that encryption may have caused.
 */
export async function connectPostgres<Connection>(
  url: string,
  connect: (settings: PostgresSettings) => Promise<Connection>,
): Promise<Connection> {
  const [base = "", query = ""] = url.split(/\?(.*)/s);
  const kept = query.split("&").filter((pair) => pair !== "" && !OURS.test(pair));
  const connectionString = kept.length > 0 ? `${base}?${kept.join("&")}` : base;
  const given = new Map(new URLSearchParams(query));
  const [mode, host] = [modeOf(given), hostOf(base, given)];
  const errors: unknown[] = [];
  for (const isEncrypted of host.startsWith("/") ? [false] : ATTEMPTS.get(mode)!) {
    try {
      return await connect({ connectionString, ssl: isEncrypted && tlsOptions(mode, host, given) });
    } catch (error) {
      errors.push(error);
      if (isUnreachable(error)) break;
    }
  }
  const telling = errors.filter((error) => !/does not support SSL/.test(String(error)));
  // 28000 may only mean that the server wants the other kind of connection.
  throw telling.find((error) => codeOf(error) !== "28000") ?? telling[0] ?? errors[0];
}

const codeOf = (error: unknown): string => String((error as { code?: unknown }).code);

function isUnreachable(error: unknown): boolean {
  return (
    /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|ETIMEDOUT|57P03)$/.test(codeOf(error)) ||
    /timeout/i.test(String(error))
  );
}

function settingOf(name: string, given: Map<string, string>): string | undefined {
  return given.get(name) || process.env[`PG${name.toUpperCase()}`] || undefined;
}

function hostOf(base: string, given: Map<string, string>): string {
  const named = /\/\/(?:[^/]*@)?(?:\[([^\]]*)\]|([^:/]*))/.exec(base);
  const inUrl = (named?.[1] ?? named?.[2] ?? "").replace(/^%2f/i, "/");
  return given.get("host") || inUrl || process.env.PGHOST || "localhost";
}

function modeOf(given: Map<string, string>): string {
  const trustsSystem = settingOf("sslrootcert", given) === "system";
  // A URL that asks for encryption without naming a mode never falls back on none.
  const asksForTls =
    trustsSystem ||
    settingOf("sslnegotiation", given) === "direct" ||
    ["ssl", "sslrootcert", "sslcert"].some((name) => given.has(name));
  const implied =
    MODE_OF_SSL.get(given.get("ssl") ?? "") ?? (asksForTls ? "verify-full" : "prefer");
  const mode = given.get("sslmode") || (!given.has("ssl") && process.env.PGSSLMODE) || implied;
  if (!ATTEMPTS.has(mode)) {
    throw refusal(
      `sslmode is ${JSON.stringify(mode)}; expected disable, allow, prefer, require, verify-ca or verify-full.`,
    );
  }
  if (trustsSystem && mode !== "verify-full") {
    throw refusal(`sslrootcert=system needs sslmode=verify-full, not ${mode}.`);
  }
  return mode;
}

function tlsOptions(mode: string, host: string, given: Map<string, string>): object {
  const mustVerify = mode.startsWith("verify");
  const trustsOwn = mode !== "no-verify" && settingOf("sslrootcert", given) !== "system";
  const ca = trustsOwn ? fileOf("sslrootcert", given, mustVerify) : undefined;
  const cert = fileOf("sslcert", given, false);
  return {
    // Without it, a certificate for an address would be checked against "localhost".
    host,
    ca,
    crl: ca && fileOf("sslcrl", given, false),
    cert,
    key: cert && fileOf("sslkey", given, true),
    passphrase: given.get("sslpassword"),
    rejectUnauthorized: mustVerify || ca !== undefined,
    // Anyone can get a certificate from a public authority, so with those the name always counts.
    ...(ca !== undefined && mode !== "verify-full" && { checkServerIdentity: () => undefined }),
  };
}

/** A file that does not exist counts as not given, unless it was named and is needed. */
function fileOf(
  name: keyof typeof DEFAULT_FILES,
  given: Map<string, string>,
  isNeeded: boolean,
): string | undefined {
  const named = settingOf(name, given);
  const folder =
    process.platform === "win32"
      ? join(process.env.APPDATA ?? homedir(), "postgresql")
      : join(homedir(), ".postgresql");
  const path = named ?? join(folder, DEFAULT_FILES[name]);
  if (!existsSync(path) && !(named && isNeeded)) return undefined;
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    throw refusal(`The file of ${name} cannot be read: ${(error as Error).message}.`);
  }
}

function refusal(message: string): OptilearnError {
  return new OptilearnError("invalid-option", message);
}

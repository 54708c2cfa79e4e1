import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { append, bodiesOf, eventsOf } from "../checks/rule.js";
import { openStorage } from "../open-storage.js";
import { startPostgres, type TestPostgres } from "../postgres.fixture.js";
import { closedAfterTest, scratchFolder } from "../scratch.fixture.js";
import { connectPostgres } from "./tls.js";

const folder = mkdtempSync(join(tmpdir(), "optilearn-tls-"));
let server: TestPostgres;
/** By what the server's rules let in. */
const urls = { either: "", encrypted: "", plain: "", certified: "" };

function certify(name: string, subject: string, ...more: string[]): void {
  const flags = `req -x509 -nodes -newkey rsa:2048 -keyout ${name}.key -out ${name}.crt -subj /CN=${subject}`;
  execFileSync("openssl", [...flags.split(" "), ...more], { cwd: folder, stdio: "ignore" });
}

beforeAll(async () => {
  certify("server", "server", "-addext", "subjectAltName=IP:127.0.0.1");
  certify("client", "postgres");
  server = await startPostgres();
  for (const kind in urls) urls[kind] = await server.newDatabase();
  const rule = (type: string, url: string, method = "scram-sha-256") =>
    `${type} ${new URL(url).pathname.slice(1)} all 127.0.0.1/32 ${method}\n`;
  const files = ["server.crt", "server.key", "client.crt"];
  await server.configure({
    ...Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), "utf8")])),
    "postgresql.auto.conf": "ssl = on\nssl_ca_file = 'client.crt'",
    "pg_hba.conf":
      rule("host", urls.either) +
      rule("hostssl", urls.encrypted) +
      rule("hostnossl", urls.plain) +
      rule("hostssl", urls.certified, "cert"),
  });
}, 120_000);
afterAll(async () => {
  await server.stop();
  rmSync(folder, { recursive: true });
});
beforeEach(() => void vi.stubEnv("HOME", scratchFolder()));
afterEach(() => void vi.unstubAllEnvs());

const withFiles = (settings: string) => settings.replace(/\w+\.(crt|key)/g, join(folder, "$&"));

/** How the server sees the connection, or why there is none. */
function outcomeOf(url: string): Promise<string> {
  return connectPostgres(url, async (settings) => {
    const client = new pg.Client(settings).on("error", () => {});
    await client.connect();
    const { rows } = await client.query("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()");
    await client.end();
    return rows[0].ssl ? "with TLS" : "without TLS";
  }).catch((error) => error.message);
}

test.each([
  ["either", "", "with TLS"],
  ["either", "sslmode=disable", "without TLS"],
  ["either", "sslmode=allow", "without TLS"],
  ["either", "sslmode=prefer", "with TLS"],
  ["either", "sslmode=require", "with TLS"],
  ["encrypted", "sslmode=allow", "with TLS"],
  ["encrypted", "sslmode=disable", "no encryption"],
  ["plain", "sslmode=prefer", "without TLS"],
  ["plain", "sslmode=require", "SSL encryption"],
  ["either", "sslmode=require&sslrootcert=absent.crt", "with TLS"],
  ["either", "sslmode=require&sslrootcert=client.crt", "self-signed"],
  ["either", "sslmode=prefer&sslrootcert=client.crt", "without TLS"],
  ["either", "sslmode=verify-ca&sslrootcert=server.crt&host=localhost", "with TLS"],
  ["either", "sslmode=verify-full&sslrootcert=server.crt&host=localhost", "does not match"],
  ["either", "sslmode=verify-full&sslrootcert=server.crt", "with TLS"],
  ["either", "sslmode=verify-full&sslrootcert=absent.crt", "sslrootcert cannot be read"],
  ["either", "sslmode=verify-full", "self-signed"],
  ["either", "sslmode=verify-ca", "self-signed"],
  ["either", "sslrootcert=system", "self-signed"],
  ["either", "sslrootcert=system&sslmode=require", "needs sslmode=verify-full"],
  ["either", "sslrootcert=client.crt", "self-signed"],
  ["either", "ssl=true", "self-signed"],
  ["either", "sslmode=no-verify", "with TLS"],
  ["either", "sslmode=required", "expected disable, allow"],
  ["certified", "sslmode=require&sslcert=client.crt&sslkey=client.key", "with TLS"],
  ["certified", "sslmode=require", "valid client certificate"],
])("where the server lets in %s connections, %j gives: %s", async (kind, settings, expected) => {
  expect(await outcomeOf(`${urls[kind]}?${withFiles(settings)}`)).toContain(expected);
});

test("the environment and the home folder give what the URL leaves out", async () => {
  vi.stubEnv("PGSSLMODE", "disable");
  expect(await outcomeOf(urls.either)).toBe("without TLS");
  expect(await outcomeOf(`${urls.either}?sslmode=require`)).toBe("with TLS");
  const home = join(process.env.HOME!, ".postgresql");
  mkdirSync(home);
  copyFileSync(join(folder, "client.crt"), join(home, "root.crt"));
  expect(await outcomeOf(`${urls.either}?sslmode=require`)).toContain("self-signed");
  vi.stubEnv("PGSSLROOTCERT", join(folder, "server.crt"));
  expect(await outcomeOf(`${urls.either}?sslmode=verify-full`)).toBe("with TLS");
});

test("a store follows the same rules, and names the true cause of a refusal", async () => {
  for (const url of [`${urls.encrypted}?sslmode=allow`, `${urls.plain}?sslmode=prefer`]) {
    const storage = closedAfterTest(await openStorage(url));
    await append(storage, "s", eventsOf("a"));
    expect(await bodiesOf(storage.reader("s"))).toEqual(["a"]);
    await expect(openStorage(`${url}&password=wrong`)).rejects.toThrow(/user name or password/);
  }
  await expect(openStorage(`${urls.either}?sslmode=verify-full`)).rejects.toThrow(/not trusted/);
});

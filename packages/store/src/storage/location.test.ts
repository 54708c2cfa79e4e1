import { inspect } from "node:util";
import { expect, test } from "vitest";
import { kindOf, redactLocation } from "./location.js";

test.each([
  ["postgres://ada:secret@127.0.0.1:5/db", "postgres://ada:***@127.0.0.1:5/db"],
  ["postgresql://ada@127.0.0.1:5/db", "postgresql://ada@127.0.0.1:5/db"],
  ["postgres://ada:se@cret@[::1]/db", "postgres://ada:***@[::1]/db"],
  ["postgres://127.0.0.1/db?password=secret&a=b", "postgres://127.0.0.1/db?***"],
  ["postgres://127.0.0.1/db?pass%77ord=secret", "postgres://127.0.0.1/db?***"],
  ["postgres://ada:secret@/db?host=/run", "postgres://ada:***@/db?***"],
])("%s is shown as %s", (url, shown) => {
  expect(redactLocation(url)).toBe(shown);
  expect(kindOf(url)).toBe("postgres");
});

test.each(["study.db", "/data/a:b@c?.db", "C:\\ada@home\\study.db", "C:/ada@home/study.db"])(
  "%s is a file, and shown as it is",
  (file) => {
    expect(redactLocation(file)).toBe(file);
    expect(kindOf(file)).toBe("sqlite");
  },
);

test.each([
  "postgres://ada:hush/hush@127.0.0.1/db",
  "postgres://ada:12/hush@127.0.0.1/db",
  "postgres://ada:hush?hush@127.0.0.1/db",
  "postgres://ada:hush#hush@127.0.0.1/db",
  "postgres://ada:hush@127.0.0.1:port/db",
  "postgres://ada:hush/db",
  "postgres://ada:hush",
  "postgres://127.0.0.1:5/db?password=hush@hush",
  "postgres://127.0.0.1/db?password=hush#hush",
  "postgres://127.0.0.1/db&password=hush",
  "postgres:/ada:hush@127.0.0.1/db",
  " postgres://ada:hush@127.0.0.1/db",
  "postgres//ada:hush@127.0.0.1/db",
  "mysql://ada:hush@127.0.0.1/db",
  "ada:hush@127.0.0.1/db",
  "host=127.0.0.1 password = hush",
  ":memory:",
  "",
])("%j is refused without showing a password", (location) => {
  let error: unknown;
  try {
    kindOf(location);
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toMatchObject({ code: "invalid-option" });
  expect(inspect(error) + redactLocation(location)).not.toContain("hush");
});

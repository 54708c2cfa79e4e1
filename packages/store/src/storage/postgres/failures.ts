import { OptilearnError } from "@optilearn/core";
import pg from "pg";
import { diskFull, keyTaken, stillLocked, unavailable } from "../failures.js";

/** Whether the connection ended, as opposed to the server's refusing a statement. */
export function isDisconnection(error: unknown): boolean {
  if (error instanceof OptilearnError) return false;
  return !(error instanceof pg.DatabaseError) || /^(08|57P|25P0[34])/.test(error.code ?? "");
}

/** Gives no `cause`, since the driver's errors can hold the client, and so its password. */
export function explain(label: string, error: unknown, whenLost: string): OptilearnError {
  if (error instanceof OptilearnError) return error;
  const { code, message } = error as { code?: string; message?: string };
  const reason = message || code || "no reason given";
  if (code === "28P01" || reason.startsWith("SASL")) {
    return unavailable(label, "refused the user name or password. Check them in the URL.");
  }
  if (isDisconnection(error)) return unavailable(label, `${whenLost} (${reason}).`);
  switch (code) {
    case "23505":
      return keyTaken(label);
    case "53100":
      return diskFull(label);
    case "55P03":
      return stillLocked(label);
    case "3D000":
      return unavailable(label, "names a database that does not exist. Create it first.");
    default:
      return unavailable(label, `refused a request: ${reason}.`);
  }
}

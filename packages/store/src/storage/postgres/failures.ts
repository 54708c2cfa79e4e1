import { OptilearnError } from "@optilearn/core";
import pg from "pg";
import { cannotKeep, diskFull, keyTaken, stillLocked, unavailable } from "../failures.js";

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
  if (/CERT|SIGNATURE/.test(code ?? "")) {
    return unavailable(
      label,
      `has a certificate that is not trusted (${reason}). Check sslmode and sslrootcert.`,
    );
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
    case "22P05":
      return cannotKeep(label, `${reason}. Back it up, and restore it to a UTF8 database`);
    default:
      // These classes are faults of the data: a bad value, a broken constraint, a size over a limit.
      return /^(22|23|54)/.test(code ?? "")
        ? cannotKeep(label, reason)
        : unavailable(label, `refused a request: ${reason}.`);
  }
}

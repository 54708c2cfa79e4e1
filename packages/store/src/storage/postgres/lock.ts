import type { Session } from "./session.js";

/** Keep our advisory locks apart from each other, and from those of other programs. */
const LOCK_SPACES = { study: 0x4f70744c, schema: 0x4f70744d };

/**
 * Begins a transaction that holds a lock. Each later statement sees all that earlier holders
 * wrote, and the commit is durable, whatever the server's defaults. The server ends the session of
 * a client that freezes, whether it is idle or has stopped reading an answer.
 */
export function beginLocked(
  session: Session,
  space: keyof typeof LOCK_SPACES,
  name: string,
  patience: number,
): void {
  const share = (fraction: number): string => String(Math.ceil(patience * fraction));
  session.send("BEGIN ISOLATION LEVEL READ COMMITTED");
  session.send(
    `SELECT set_config('lock_timeout', $1, true),
       set_config('idle_in_transaction_session_timeout', $2, true),
       set_config('tcp_user_timeout', $2, true),
       CASE WHEN current_setting('transaction_timeout', true) IS NOT NULL
         THEN set_config('transaction_timeout', $3, true) END,
       CASE WHEN current_setting('synchronous_commit') = 'off'
         THEN set_config('synchronous_commit', 'on', true) END`,
    [share(1), share(1 / 2), share(30)],
  );
  session.send("SELECT pg_advisory_xact_lock($1, hashtext($2))", [LOCK_SPACES[space], name]);
}

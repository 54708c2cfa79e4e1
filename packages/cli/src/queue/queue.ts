import type { RunnerOptions } from "graphile-worker";
import pg from "pg";
import { connectPostgres, type PostgresSettings } from "@optilearn/store";
import { Logger } from "./graphile.js";

/** Holds graphile-worker's tables too, apart from those of any other application that uses it. */
export const schema = "optilearn_queue";

const heartbeatMs = 5000;
/** After this long without a heartbeat, the server ends a session and frees its locks. */
const silenceMs = 30_000;
const connectMs = 10_000;

const ignore = (): void => undefined;

/**
 * Connections to the database. One of them holds this process's advisory locks, which are its
 * proof of life: the server frees them when the process dies, freezes or is cut off.
 */
export class Queue {
  /** Rejects when the locks are gone. */
  readonly lost: Promise<never>;
  readonly graphileOptions: RunnerOptions;
  readonly #pool: pg.Pool;
  readonly #session: pg.Client;
  #turn: Promise<unknown> = Promise.resolve();
  #heartbeat: NodeJS.Timeout | undefined;

  /** Follows the URL's sslmode as a store does. */
  static connect(url: string): Promise<Queue> {
    return connectPostgres(url, async (settings) => {
      const queue = new Queue(settings);
      try {
        await queue.#connect();
        return queue;
      } catch (error) {
        await queue.close();
        throw error;
      }
    });
  }

  private constructor(settings: PostgresSettings) {
    const config = {
      ...settings,
      connectionTimeoutMillis: connectMs,
      fallback_application_name: "optilearn",
    };
    this.#session = new pg.Client({ ...config, query_timeout: silenceMs });
    this.#pool = new pg.Pool({ ...config, max: 4 });
    // A broken connection also fails the query that uses it, which is where it is reported.
    this.#pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
    this.lost = new Promise((_, reject) => this.#session.on("error", reject));
    this.lost.catch(ignore);
    const logger = new Logger(() => ignore);
    this.graphileOptions = { pgPool: this.#pool, schema, logger, noHandleSignals: true };
  }

  async #connect(): Promise<void> {
    await this.#session.connect();
    // Servers before version 14 lack the first setting, and rely on the rest.
    await this.#inSession(
      `select set_config(name, value, false)
       from unnest($1::text[], $2::text[]) as wanted (name, value) join pg_settings using (name)`,
      ["idle_session_timeout", "tcp_keepalives_idle", "tcp_keepalives_interval"],
      [silenceMs, 10, 2],
    );
    const beat = (): void =>
      void this.#inSession("select 1").catch((error) => this.#session.emit("error", error));
    this.#heartbeat = setInterval(beat, heartbeatMs).unref();
  }

  async query<Row extends object>(text: string, ...values: unknown[]): Promise<Row[]> {
    return (await this.#pool.query<Row>(text, values)).rows;
  }

  async lock(name: string): Promise<void> {
    await this.#inSession("select pg_advisory_lock(hashtextextended($1, 0))", name);
  }

  async unlock(name: string): Promise<void> {
    await this.#inSession("select pg_advisory_unlock(hashtextextended($1, 0))", name);
  }

  /** Takes a lock that any number of processes may hold together. */
  async share(name: string): Promise<void> {
    await this.#inSession("select pg_advisory_lock_shared(hashtextextended($1, 0))", name);
  }

  async unshare(name: string): Promise<void> {
    await this.#inSession("select pg_advisory_unlock_shared(hashtextextended($1, 0))", name);
  }

  async close(): Promise<void> {
    clearInterval(this.#heartbeat);
    await Promise.allSettled([this.#session.end(), this.#pool.end()]);
  }

  #inSession(text: string, ...values: unknown[]): Promise<unknown> {
    const done = this.#turn.then(() => this.#session.query(text, values));
    this.#turn = done.catch(ignore);
    return done;
  }
}

import type { OptilearnError } from "@optilearn/core";
import pg from "pg";
import { labelOf } from "../location.js";
import { explain, isDisconnection } from "./failures.js";
import { connectPostgres, type PostgresSettings } from "./tls.js";

const MOST_CONNECTIONS = 10;
const LOST = "lost its connection to the server";

/** Connections to one database. */
export class Sessions {
  readonly label: string;
  /** By whether they encrypt, since sslmode may allow either. */
  readonly #pools = new Map<boolean, pg.Pool>();
  /** The one that last connected. */
  #pool: pg.Pool | undefined;

  constructor(
    private readonly url: string,
    private readonly patience: number,
  ) {
    this.label = labelOf(url);
  }

  /**
   * Takes a connection and runs `opening`, which must be safe to repeat: that a pooled connection
   * has died shows only when it is used. The session is the caller's to end unless this throws.
   */
  async start<Result>(opening: (session: Session) => Promise<Result>): Promise<Result> {
    for (let retries = this.#pool?.idleCount ?? 0; ; retries--) {
      const session = new Session(await this.#connect(), this.label, 1.5 * this.patience);
      try {
        return await opening(session);
      } catch (error) {
        const wasLost = session.wasLost;
        await session.rollBack();
        if (!wasLost || retries === 0) throw error;
      }
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#pools.values()].map((pool) => pool.end()));
  }

  async #connect(): Promise<pg.PoolClient> {
    try {
      // Only a new connection has anything to negotiate.
      if (this.#pool && (this.#pool.idleCount > 0 || this.#pool.totalCount >= MOST_CONNECTIONS)) {
        return await this.#pool.connect();
      }
      return await connectPostgres(this.url, async (settings) => {
        const pool = this.#poolFor(settings);
        const client = await pool.connect();
        this.#pool = pool;
        return client;
      });
    } catch (error) {
      throw explain(this.label, error, "cannot be reached. Check the URL and that the server runs");
    }
  }

  #poolFor(settings: PostgresSettings): pg.Pool {
    const isEncrypted = settings.ssl !== false;
    let pool = this.#pools.get(isEncrypted);
    if (pool) return pool;
    pool = new pg.Pool({
      ...settings,
      max: MOST_CONNECTIONS,
      fallback_application_name: "optilearn",
      connectionTimeoutMillis: this.patience / 6,
      keepAlive: true,
      allowExitOnIdle: true,
      pipeline: true,
    });
    // An error with no listener ends the process. The pool drops an idle connection that fails,
    // and one that is in use fails its next statement.
    pool.on("error", () => {});
    pool.on("connect", (client) => client.on("error", () => {}));
    this.#pools.set(isEncrypted, pool);
    return pool;
  }
}

/** One connection, on loan. Statements go out at once, without waiting for earlier answers. */
export class Session {
  wasLost = false;
  #failure: OptilearnError | undefined;
  #hasEnded = false;

  constructor(
    private readonly client: pg.PoolClient,
    readonly label: string,
    private readonly longestSilence: number,
  ) {}

  /** Fails with the first failure of the session, of which any later one is a consequence. */
  async rows<Row>(text: string, values: unknown[] = [], whenLost = LOST): Promise<Row[]> {
    const watch = setTimeout(() => {
      this.#failure ??= explain(this.label, new Error("it did not answer in time"), whenLost);
      this.client.connection.stream.destroy();
    }, this.longestSilence);
    try {
      const { rows } = await this.client.query({ text, values, rowMode: "array" });
      if (this.#failure) throw this.#failure;
      return rows as Row[];
    } catch (error) {
      if (!this.#failure) this.wasLost = isDisconnection(error);
      throw (this.#failure ??= explain(this.label, error, whenLost));
    } finally {
      clearTimeout(watch);
    }
  }

  /** Saves a round trip: if the statement fails, so does the next one that is awaited. */
  send(text: string, values?: unknown[]): void {
    this.rows(text, values, `${LOST}, so the write may or may not have been kept`).catch(() => {});
  }

  async commit(): Promise<void> {
    await this.rows("COMMIT", [], `${LOST}, so the write may or may not have been kept`);
    this.end();
  }

  async rollBack(): Promise<void> {
    if (!this.#failure) await this.rows("ROLLBACK").catch(() => {});
    this.end();
  }

  /** A connection that has failed is closed, which also ends its transaction. */
  end(): void {
    if (!this.#hasEnded) this.client.release(this.#failure !== undefined);
    this.#hasEnded = true;
  }
}

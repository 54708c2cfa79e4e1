import { createRandom, type Random } from "@optilearn/math";

/** Names a service that parts ask for and an application may replace. */
export interface Token<Service> {
  readonly name: string;
  /** Makes the service for a registry that was given none. */
  readonly fallback: (services: Services) => Service;
}

export interface Services {
  resolve<Service>(token: Token<Service>): Service;
}

/** A service to use in place of a token's fallback. */
export interface Provider {
  readonly token: Token<unknown>;
  readonly service: unknown;
}

export function defineService<Service>(
  name: string,
  fallback: (services: Services) => Service,
): Token<Service> {
  return { name, fallback };
}

export function provide<Service>(token: Token<Service>, service: NoInfer<Service>): Provider {
  return { token, service };
}

/** Makes the stream from which all of a learner's randomness is split. */
export const randomSource = defineService<(seed: number | string) => Random>(
  "random-source",
  () => createRandom,
);

/** Gives the time in milliseconds since 1970. */
export type Clock = () => number;

/** What windows are timed by. */
export const clock = defineService<Clock>("clock", () => () => Date.now());

export interface Logger {
  warn(message: string): void;
}

declare const console: Logger;

export const logger = defineService<Logger>("logger", () => console);

/** Holds tables that are costly to compute. A table must depend on its key alone. */
export interface TableCache {
  get<Table>(key: string, compute: () => Table): Table;
}

const tablesKept = 64;

/** By default, the tables most recently used, in memory. */
export const tableCache = defineService<TableCache>("table-cache", () => {
  const tables = new Map<string, unknown>();
  return {
    get<Table>(key: string, compute: () => Table): Table {
      const table = tables.has(key) ? (tables.get(key) as Table) : compute();
      tables.delete(key);
      tables.set(key, table);
      if (tables.size > tablesKept) tables.delete(tables.keys().next().value!);
      return table;
    },
  };
});

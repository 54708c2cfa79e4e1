import {
  decode,
  type Decision,
  field,
  type LearnerOptions,
  type Spec,
  type StudyInput,
} from "@optilearn/core";

/** By name: a range, or a list of categories, numbers or booleans. */
export type SearchParameters = Readonly<
  Record<
    string,
    | readonly string[]
    | readonly number[]
    | readonly boolean[]
    | {
        readonly min: number;
        readonly max: number;
        readonly integer?: boolean;
        readonly scale?: "linear" | "log";
        readonly step?: number;
      }
  >
>;

export type PointOf<Parameters extends SearchParameters> = {
  -readonly [Name in keyof Parameters]: Parameters[Name] extends readonly (infer Value)[]
    ? Value
    : number;
};

export type SearchTrial<Point> =
  | { readonly parameters: Point; readonly outcome: number; readonly error?: undefined }
  /** `error` is what the function threw, or says what it returned. */
  | { readonly parameters: Point; readonly error: unknown; readonly outcome?: undefined };

export interface SearchResult<Point> {
  /** The trial with the best outcome. */
  readonly best: { readonly parameters: Point; readonly outcome: number };
  /** Earlier ones first, and then in the order in which they finished. */
  readonly trials: readonly SearchTrial<Point>[];
  readonly stopped: "budget" | "exhausted" | "aborted";
}

export interface SearchProgress<Point> {
  readonly trial: SearchTrial<Point>;
  /** Absent until a trial has worked. */
  readonly best: SearchResult<Point>["best"] | undefined;
  /** How much of the budget is spent. */
  readonly done: number;
}

/** What a search needs of a learner, or of a durable study. */
export interface SearchStudy {
  ask(): Decision | Promise<Decision>;
  tell(id: string, outcome: number): void | Promise<void>;
  fail(id: string, reason?: string): void | Promise<void>;
  abandon(id: string): void | Promise<void>;
  pending(): Decision[] | Promise<Decision[]>;
  shouldStop(): { stop: boolean } | Promise<{ stop: boolean }>;
}

export interface StoredSearch extends SearchStudy {
  snapshot(): Promise<{ readonly [section: string]: unknown }>;
  log(options: { failures: true }): AsyncIterable<{
    readonly id?: string;
    readonly features?: unknown;
    readonly outcome?: unknown;
    readonly failed?: true | string;
  }>;
  close(): Promise<void>;
}

/** What `openStore` of `@optilearn/store` gives. */
export interface SearchStore {
  create(name: string, study: StudyInput): Promise<StoredSearch>;
  open(name: string): Promise<StoredSearch>;
}

/** As much of an `AbortSignal` as a search reads. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

export interface SearchOptions<Parameters extends SearchParameters> extends LearnerOptions {
  readonly parameters: Parameters;
  /** The calls of the function, failed ones too, but not `trials`. A resumed search counts its earlier calls. */
  readonly budget: number;
  /** How many calls may be under way at once; 1 if left out. */
  readonly concurrency?: number | undefined;
  readonly seed?: number | string | undefined;
  /** Once aborted, no call is begun. Those under way are awaited, and the result has all so far. */
  readonly signal?: Signal | undefined;
  /** Called after each trial. */
  readonly onProgress?: ((progress: SearchProgress<PointOf<Parameters>>) => void) | undefined;
  /** Earlier trials to learn from, such as those of another result. */
  readonly trials?:
    readonly SearchTrial<Readonly<Record<string, number | string | boolean>>>[] | undefined;
  /** Keeps every trial under `name`. The same call again goes on from where it stopped. */
  readonly store?: SearchStore | undefined;
  /** "search" if left out. */
  readonly name?: string | undefined;
  readonly belief?: Spec | undefined;
  readonly policy?: Spec | undefined;
}

const anything = field.unknown().optional();

const optionsField = field.record({
  parameters: field.dictionary(field.unknown()),
  budget: field.integer({ min: 1 }),
  concurrency: field.integer({ min: 1, max: 10_000 }).default(1),
  seed: anything,
  signal: anything,
  onProgress: field.callback().optional(),
  trials: field
    .list(
      field.record({
        parameters: field.dictionary(field.either(field.number(), field.string(), field.boolean())),
        outcome: field.number().optional(),
        error: anything,
      }),
    )
    .default([]),
  store: anything,
  name: field.string().default("search"),
  belief: anything,
  policy: anything,
  plugins: anything,
  services: anything,
  registry: anything,
});

export function readOptions(options: unknown): { concurrency: number; name: string } {
  return decode(optionsField, options, "");
}

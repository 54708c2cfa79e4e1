import type { OutputFlags } from "../flags.js";

export interface StudyFlags extends OutputFlags {
  readonly store: string;
  readonly name: string;
  readonly seed?: number;
  readonly batch?: number;
  readonly distinct?: boolean;
  readonly among?: readonly string[];
  readonly context?: string;
  readonly belief?: string;
  readonly policy?: string;
  readonly out?: string;
}

import type { OutputFlags } from "../flags.js";

export interface StudyFlags extends OutputFlags {
  readonly store: string;
  /** Only `backup` and `restore` may lack it. */
  readonly name: string;
  readonly key?: string;
  readonly seed?: number;
  readonly batch?: number;
  readonly distinct?: boolean;
  readonly among?: readonly string[];
  readonly context?: string;
  readonly period?: string;
  readonly belief?: string;
  readonly policy?: string;
  readonly out?: string;
}

import type { Random } from "@optilearn/math";
import { type InputsOf, record, type Shape, type ValuesOf } from "../options/compound-fields.js";
import { attach, type Spec } from "../options/spec.js";
import type { Part } from "./part.js";
import type { Registry } from "./registry.js";
import type { Services } from "./services.js";

/** What every factory is given. */
export interface Setup {
  readonly services: Services;
  /** For a part that makes learners of its own. */
  readonly registry: Registry;
  /** A stream of the part's own. A part that draws from it later must save its state. */
  readonly random: Random;
  /** Refuses an option for a reason that its codec cannot see: `refuse("sd", "is too long")`. */
  readonly refuse: (option: string, problem: string) => never;
}

export interface Definition<Options extends Shape, PartSetup extends Setup, Product> {
  /** Lower-case words joined by hyphens. It is what `use` names. */
  readonly id: string;
  /** One sentence, for the catalogue. */
  readonly summary: string;
  /**
   * 1 if left out. Raise it when the part would learn something else from the same outcomes. What
   * another version saved is then learnt again from the history.
   */
  readonly version?: number;
  /** A plugin's part with the same id takes the place of this one, where it would be refused. */
  readonly overridable?: boolean;
  readonly options: Options;
  /** Defaults that depend on other options. Like any default, they show in the decoded spec. */
  readonly defaults?: (options: ValuesOf<Options>) => Partial<ValuesOf<Options>>;
  readonly create: (options: ValuesOf<Options>, setup: PartSetup) => Product;
}

/** A part is also the function that makes its specs: `normal({ sd: 2 })`. */
export type PartFactory<Input> = Part &
  (Record<never, never> extends Input ? (options?: Input) => Spec : (options: Input) => Spec);

/** Defines a part of any kind. Each kind wraps this in a function that fixes the types. */
export function definePart<
  Options extends Shape,
  PartSetup extends Setup,
  Input = InputsOf<Options>,
>(kind: string, definition: Definition<Options, PartSetup, unknown>): PartFactory<Input> {
  const { options = {}, ...traits } = definition;
  const part = Object.assign((given?: Input) => attach({ use: traits.id, ...given }, part), {
    ...traits,
    kind,
    codec: record(options),
  }) as Part;
  return part as PartFactory<Input>;
}

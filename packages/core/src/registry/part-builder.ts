import type { Random } from "@optilearn/math";
import { blame, breach, OptilearnError } from "../errors/optilearn-error.js";
import { show } from "../errors/show.js";
import { decode } from "../options/field.js";
import { attach, part as partField, type Spec } from "../options/spec.js";
import type { Setup } from "./definition.js";
import { familyOf, type Part } from "./part.js";
import type { Registry } from "./registry.js";

/** A part with its options decoded, ready to be made. */
export interface ResolvedPart {
  readonly part: Part;
  readonly path: string;
  /** Names the part and its plugin in messages. */
  readonly label: string;
  readonly options: Readonly<Record<string, unknown>>;
  /** The spec with its defaults filled in, so that it keeps its meaning if they change. */
  readonly spec: Spec;
}

/** Builds parts from their specs, and remembers which plugins they came from. */
export class PartBuilder {
  /** The plugin of each part used, by `family:id`. */
  readonly plugins = new Map<string, string>();
  /** Under the same keys, the version of each part that states one. */
  readonly versions = new Map<string, number>();

  constructor(
    readonly registry: Registry,
    private readonly random: Random,
  ) {}

  resolve(kind: string, given: unknown, path: string): ResolvedPart {
    const spec = decode(partField(kind), given, path);
    const { part, plugin } = this.registry.find(kind, spec, path);
    const { use, ...rest } = spec;
    const decoded = decode(part.codec, rest, path) as Record<string, unknown>;
    const options = part.defaults ? { ...part.defaults(decoded as never), ...decoded } : decoded;
    const key = `${familyOf(kind)}:${use}`;
    if (plugin !== undefined) this.plugins.set(key, plugin);
    if (part.version !== undefined && part.version !== 1) this.versions.set(key, part.version);
    const origin = plugin === undefined || isOurs(plugin) ? "" : ` of plugin ${show(plugin)}`;
    const label = `${kind} ${show(use)}${origin}`;
    return { part, path, label, options, spec: attach({ use, ...options }, part) };
  }

  /**
   * Runs a part's factory. `extend` adds what the part's kind is given, and `members` are those
   * that the result must have.
   */
  make<Product, PartSetup extends Setup>(
    { part, path, label, options }: ResolvedPart,
    members: readonly string[],
    extend: (setup: Setup) => PartSetup,
  ): Product {
    const setup = extend({
      services: this.registry,
      registry: this.registry,
      random: this.random.split(path),
      refuse: (option, problem) => {
        const where = option === "" ? `The ${label}` : `${path}.${option}`;
        throw new OptilearnError("invalid-option", `${where} ${problem}.`, {
          details: { path: option === "" ? path : where, part: label },
        });
      },
    });
    let product: unknown;
    try {
      product = part.create(options as never, setup as never);
    } catch (error) {
      throw blame(label, error);
    }
    const missing = members.find((member) => !(member in Object(product)));
    if (missing) throw breach(label, `was created without the member ${show(missing)}`);
    return product as Product;
  }
}

export function isOurs(plugin: string): boolean {
  return plugin === "optilearn" || plugin.startsWith("@optilearn/");
}

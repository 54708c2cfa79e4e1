import { didYouMean } from "../errors/did-you-mean.js";
import { OptilearnError } from "../errors/optilearn-error.js";
import { listOf, show } from "../errors/show.js";
import { attachedPart, type Spec } from "../options/spec.js";
import { catalogueOf, type CatalogueEntry } from "./catalogue.js";
import { type Container, createContainer } from "./container.js";
import { familyOf, type Part, type Registration } from "./part.js";
import { checkPlugin, type Plugin } from "./plugin.js";
import type { Provider, Services, Token } from "./services.js";

export interface RegistryOptions {
  readonly plugins?: readonly Plugin[] | undefined;
  /** Services to use in place of the defaults: `[provide(logger, mine)]`. */
  readonly services?: readonly Provider[] | undefined;
}

function checkedOptions<Options extends RegistryOptions>(options: Options): Options {
  const refuse = (path: string, value: unknown, expected: string): never => {
    throw new OptilearnError("invalid-option", `${path} is ${show(value)}; expected ${expected}.`, {
      details: { path, value, expected },
    });
  };
  if (options === null) refuse("options", options, "an object such as { plugins }, or nothing");
  for (const key of ["plugins", "services"] as const) {
    const list = options[key];
    if (list && !(Symbol.iterator in Object(list))) refuse(`options.${key}`, list, "a list");
  }
  return options;
}

const partToken = (kind: string, id: string): string => `part:${familyOf(kind)}:${id}`;
const serviceToken = ({ name }: Token<unknown>): string => `service:${name}`;

/** The parts and services that learners are built from, on a container of its own. */
export class Registry implements Services {
  readonly #container: Container = createContainer();
  readonly #plugins = new Set<Plugin>();
  readonly #providers: readonly Provider[];

  constructor(options: RegistryOptions = {}) {
    const { plugins = [], services = [] } = checkedOptions(options);
    this.#providers = services;
    for (const { token, service } of services) this.#provide(token, () => service);
    for (const plugin of plugins) this.register(plugin);
  }

  /** Adds all of a plugin's parts, or none. The same plugin again changes nothing. */
  register(plugin: Plugin): this {
    if (this.#plugins.has(plugin)) return this;
    checkPlugin(plugin);
    const incoming = new Map<string, Registration>();
    for (const part of plugin.parts) {
      const token = partToken(part.kind, part.id);
      const rival = incoming.get(token) ?? this.lookUp(part.kind, part.id);
      if (rival && part.overridable) continue;
      if (rival && !rival.part.overridable) {
        throw new OptilearnError(
          "invalid-plugin",
          `Plugin ${show(plugin.name)} defines the ${part.kind} ${show(part.id)}, but plugin ${show(rival.plugin)} already has that id. Rename the part, or leave one plugin out.`,
        );
      }
      incoming.set(token, { part, plugin: plugin.name });
    }
    for (const [token, useValue] of incoming) this.#container.register(token, { useValue });
    this.#plugins.add(plugin);
    return this;
  }

  /** A new registry with all that this one was given, and more. */
  extend(options: RegistryOptions): Registry {
    const { plugins = [], services = [] } = checkedOptions(options);
    return new Registry({
      plugins: [...this.#plugins, ...plugins],
      services: [...this.#providers, ...services],
    });
  }

  resolve<Service>(token: Token<Service>): Service {
    const name = serviceToken(token);
    if (!this.#container.isRegistered(name)) {
      const service = token.fallback(this);
      this.#provide(token, () => service);
    }
    return this.#container.resolve<Service>(name);
  }

  lookUp(kind: string, id: string): Registration | undefined {
    const token = partToken(kind, id);
    return this.#container.isRegistered(token) ? this.#container.resolve(token) : undefined;
  }

  isOfKind(kind: string, spec: Spec): boolean {
    const attached = Reflect.get(spec, attachedPart) as Part | undefined;
    return (attached ?? this.lookUp(kind, spec.use)?.part)?.kind === kind;
  }

  /** The part that a spec names, where `path` is where the spec stood. */
  find(kind: string, spec: Spec, path: string): Registration {
    const attached = Reflect.get(spec, attachedPart) as Part | undefined;
    const registered = this.lookUp(kind, spec.use);
    const found = attached && attached !== registered?.part ? { part: attached } : registered;
    const serves = (part: Part): boolean => part.kind === kind || familyOf(part.kind) === kind;
    if (found && serves(found.part)) return found;

    const ids = this.registrations().flatMap(({ part }) => (serves(part) ? [part.id] : []));
    const advice = found
      ? ` That is a ${found.part.kind}.`
      : didYouMean(spec.use, ids) || " If it comes from a plugin, load that plugin.";
    const known = ids.length > 0 ? `: ${listOf(ids, "or")}` : ", but none is registered";
    throw new OptilearnError(
      "unknown-part",
      `${path}.use is ${show(spec.use)}; expected a ${kind}${known}.${advice}`,
    );
  }

  registrations(): Registration[] {
    return [...this.#plugins].flatMap(({ name, parts }) =>
      parts
        .filter((part) => !part.overridable || this.lookUp(part.kind, part.id)?.part === part)
        .map((part) => ({ part, plugin: name })),
    );
  }

  /** Every part, described as plain data. */
  catalogue(): CatalogueEntry[] {
    return catalogueOf(this.registrations());
  }

  #provide(token: Token<unknown>, useFactory: () => unknown): void {
    this.#container.register(serviceToken(token), { useFactory });
  }
}

export interface RegistryChoice extends RegistryOptions {
  /** The registry to build from. Any `plugins` and `services` go into a copy of it. */
  readonly registry?: Registry | undefined;
}

/** The registry that these options ask for. */
export function registryOf(options: RegistryChoice): Registry {
  const { registry, ...additions } = checkedOptions(options);
  if (!registry) return new Registry(additions);
  const isEnough = !additions.plugins?.length && !additions.services?.length;
  return isEnough ? registry : registry.extend(additions);
}

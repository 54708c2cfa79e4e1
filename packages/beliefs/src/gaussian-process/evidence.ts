import { type Features, limits, OptilearnError } from "@optilearn/core";
import { FeatureLayout, type FeatureRow } from "../features/feature-layout.js";

/** All the outcomes of one alternative in one context. */
export interface Site {
  readonly index: number;
  readonly context: FeatureRow | undefined;
  readonly count: number;
  readonly mean: number;
  /** The sum of squares about the mean, which is what replicates say of the noise. */
  readonly scatter: number;
}

export type Outcomes = Omit<Site, "context">;

const ALWAYS_REFIT_UP_TO = 64;
const REFIT_GROWTH = 1.1;

/**
 * The outcomes so far, and a checkpoint of them to which the hyperparameters are fitted. The
 * checkpoint moves on a schedule that depends on the outcomes alone, never on when they are read.
 */
export class Evidence {
  sites: Site[] = [];
  checkpoint: readonly Site[] = [];
  /** Known from the first outcome that came with a context. */
  contextLayout: FeatureLayout | undefined;
  schedule = { updates: 0, nextRefit: 0, lowest: 0, highest: 0 };
  #places: Map<string, number> | undefined;

  /** Throws if the context is unlike those observed. */
  contextRow(context: Features | undefined): FeatureRow | undefined {
    return context && this.contextLayout?.row(context);
  }

  checkRoom(indices: readonly number[], features: Features | undefined): void {
    if (this.sites.length + indices.length <= limits.denseAlternatives) return;
    const context = features && this.#layoutFor(features)?.row(features);
    const unseen = indices.filter((index) => !this.#placesByKey().has(keyOf({ index, context })));
    checkSiteCount(this.sites.length + unseen.length);
  }

  record(outcomes: Outcomes, features: Features | undefined): void {
    const layout = this.#layoutFor(features);
    const site = { ...outcomes, context: features && layout?.row(features) };
    const places = this.#placesByKey();
    const key = keyOf(site);
    const place = places.get(key) ?? this.sites.length;
    checkSiteCount(place + 1);
    const known = this.sites[place];
    this.sites[place] = known ? merged(known, site) : site;
    places.set(key, place);
    this.#advance(site.mean, layout !== this.contextLayout);
    this.contextLayout = layout;
  }

  copy(): Evidence {
    return Object.assign(new Evidence(), this, { sites: this.sites.slice() });
  }

  #layoutFor(features: Features | undefined): FeatureLayout | undefined {
    return this.contextLayout ?? (features && new FeatureLayout(features, "context"));
  }

  #placesByKey(): Map<string, number> {
    return (this.#places ??= new Map(this.sites.map((known, place) => [keyOf(known), place])));
  }

  #advance(outcome: number, hasNewColumns: boolean): void {
    const { updates: before, nextRefit, lowest, highest } = this.schedule;
    const updates = before + 1;
    // An outcome beyond all others may show that the scale of the last fit was wrong.
    const isDue = updates >= nextRefit || hasNewColumns || outcome < lowest || outcome > highest;
    const wait = updates < ALWAYS_REFIT_UP_TO ? updates + 1 : Math.ceil(updates * REFIT_GROWTH);
    if (isDue) this.checkpoint = this.sites.slice();
    this.schedule = {
      updates,
      nextRefit: isDue ? wait : nextRefit,
      lowest: before === 0 ? outcome : Math.min(lowest, outcome),
      highest: before === 0 ? outcome : Math.max(highest, outcome),
    };
  }
}

function checkSiteCount(count: number): void {
  if (count <= limits.denseAlternatives) return;
  throw new OptilearnError(
    "limit-exceeded",
    `A Gaussian process takes outcomes at up to ${limits.denseAlternatives} different ` +
      'combinations of alternative and context. For more, use the belief "linear".',
  );
}

function keyOf({ index, context }: Pick<Site, "index" | "context">): string {
  return context ? `${index}${JSON.stringify(context)}` : `${index}`;
}

function merged(a: Site, b: Site): Site {
  const count = a.count + b.count;
  const gap = b.mean - a.mean;
  const share = b.count / count;
  const scatter = a.scatter + b.scatter + gap * gap * a.count * share;
  return { ...a, count, mean: a.mean + gap * share, scatter };
}

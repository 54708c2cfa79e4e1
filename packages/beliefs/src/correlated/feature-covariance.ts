import { type Features, field } from "@optilearn/core";
import type { Extension, PriorCovariance } from "./prior-covariance.js";

/** An alternative's place, and the standard deviation that is its own to choose. */
export interface Site<Point> {
  readonly point: Point;
  readonly sd: number;
}

/** A covariance function, which is positive semi-definite for any sites. */
export interface Likeness<Point> {
  /** The name of a site's `sd` in a newcomer's prior, and its value if that is left out. */
  readonly sdName: string;
  readonly sd: number;
  /** Throws if it cannot take the features. */
  place(features: Features | undefined, index: number): Point;
  /** A site's variance is its covariance with the very same object. */
  between(a: Site<Point>, b: Site<Point>): number;
}

/** A covariance that follows from features, and so reaches any new alternative. */
export class FeatureCovariance<Point> implements PriorCovariance {
  constructor(
    private readonly likeness: Likeness<Point>,
    private readonly sites: readonly Site<Point>[],
  ) {}

  get newcomerShape(): PriorCovariance["newcomerShape"] {
    return { [this.likeness.sdName]: field.number({ min: 0 }).optional() };
  }

  matrix(): Float64Array {
    const { likeness, sites } = this;
    const n = sites.length;
    const matrix = new Float64Array(n * n);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        matrix[i * n + j] = matrix[j * n + i] = likeness.between(sites[i]!, sites[j]!);
      }
    }
    return matrix;
  }

  extended(features: Features | undefined, prior: Readonly<Record<string, number>>): Extension {
    const { likeness, sites } = this;
    const point = likeness.place(features, sites.length);
    const sd = prior[likeness.sdName] ?? likeness.sd;
    return { prior: new FeatureCovariance(likeness, [...sites, { point, sd }]) };
  }

  relocated(index: number, features: Features): PriorCovariance {
    const sites = [...this.sites];
    sites[index] = { point: this.likeness.place(features, index), sd: sites[index]!.sd };
    return new FeatureCovariance(this.likeness, sites);
  }
}

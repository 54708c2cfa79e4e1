import type { PolicyResult } from "./results.js";

function inProse(policies: readonly PolicyResult[]): string {
  const names = policies.map(({ name }) => name);
  const last = names.pop()!;
  return names.length === 0 ? last : `${names.join(", ")} and ${last}`;
}

/** The answer in a sentence, from the policies in their ranked order. */
export function verdictOf(
  policies: readonly PolicyResult[],
  hasLeader: boolean,
  metric: string,
  runs: number,
): string {
  const failed = policies.filter(({ failedRuns }) => failedRuns > 0);
  const aside = failed.length === 0 ? "" : ` ${inProse(failed)} threw, and could not be ranked.`;
  if (!hasLeader) return `No policy has a figure for ${metric}.${aside}`;

  const { name, figures } = policies[0]!;
  const figure = `${metric} ${Number(figures[metric]!.mean!.toPrecision(3))}`;
  const rivals = policies.filter(({ versusLeader }) => versusLeader);
  const level = rivals.filter(({ versusLeader }) => !versusLeader!.separated);
  const count = runs === 1 ? "one run" : `${runs.toLocaleString("en")} runs`;
  if (rivals.length === 0) return `${name} has ${figure} over ${count}.${aside}`;
  if (level.length > 0) {
    return `${name} leads with ${figure}, but ${count} cannot separate it from ${inProse(level)}.${aside}`;
  }
  const beaten = rivals.length === 1 ? rivals[0]!.name : `all ${rivals.length} others`;
  return `${name} is best, with ${figure}: it beats ${beaten} over ${count}.${aside}`;
}

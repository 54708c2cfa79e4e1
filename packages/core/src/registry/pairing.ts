import { alternativesOf, type Need } from "../belief/capability.js";
import type { BeliefView } from "../belief/view.js";
import { OptilearnError } from "../errors/optilearn-error.js";
import { listOf } from "../errors/show.js";
import { meets } from "./catalogue.js";
import type { Registry } from "./registry.js";

/** Refuses a belief that lacks what `who` needs, and names the beliefs that would do. */
export function requireOf(
  belief: Pick<BeliefView, "has" | "label">,
  needs: readonly Need[],
  who: string,
  registry: Registry,
): void {
  const unmet = needs.find((need) => !alternativesOf(need).some((c) => belief.has(c)));
  if (!unmet) return;
  const wanted = alternativesOf(unmet).map(({ name, summary }) => `"${name}" (${summary})`);
  const suitable = registry
    .registrations()
    .filter(({ part }) => part.kind === "belief" && needs.every((need) => meets(part, need)))
    .map(({ part }) => part.id);
  const advice =
    suitable.length > 0
      ? `Beliefs that can offer what it needs: ${listOf(suitable, "and")}.`
      : "No registered belief offers what it needs.";
  throw new OptilearnError(
    "missing-capability",
    `${who} needs the capability ${wanted.join(" or ")}, which the ${belief.label} does not offer. ${advice}`,
  );
}

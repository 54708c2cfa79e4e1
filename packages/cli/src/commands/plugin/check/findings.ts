import { counted } from "@optilearn/tables/internal/text";
import type { Check } from "@optilearn/testing";

/** A check that has been run. */
export type Finding = Omit<Check, "run"> & ReturnType<Check["run"]>;

function tally(findings: readonly Finding[]): string {
  return ["failed", "passed", "exempt", "not-applicable"]
    .map((status) => [findings.filter((each) => each.status === status).length, status] as const)
    .filter(([count]) => count > 0)
    .map(([count, status]) => `${count} ${status.replace("-", " ")}`)
    .join(", ");
}

/** Checks that ended in the same words have one cause, and their own remedies would mislead. */
function details(findings: readonly Finding[], status: "failed" | "exempt"): string[] {
  const indented = (text: string): string => text.replace(/^/gm, "          ");
  const these = findings.filter((finding) => finding.status === status);
  return [...new Set(these.map(({ message }) => message))].flatMap((message) => {
    const alike = these.filter((finding) => finding.message === message);
    const names = alike.map(({ name }) => name).join(", ");
    const said = indented(message ?? "");
    if (status === "exempt") return [`  exempt  ${names}`, said];
    const remedy =
      alike.length === 1
        ? alike[0]!.remedy
        : `This one fault stops ${alike.length} checks. Put it right, and check again.`;
    return [`  FAILED  ${names}`, said, indented(`To mend: ${remedy}`)];
  });
}

/** A line for each part, and under it each check that it failed or was excused. */
export function findingsText(plugin: string, findings: readonly Finding[]): string {
  const parts = [...new Set(findings.map(({ part }) => part))].flatMap((part) => {
    const own = findings.filter((finding) => finding.part === part);
    return [`${part}: ${tally(own)}`, ...details(own, "failed"), ...details(own, "exempt")];
  });
  const verdict = `${plugin}: ${counted(findings.length, "check")}`;
  return [
    ...parts,
    "",
    findings.length > 0 ? `${verdict}; ${tally(findings)}.` : `${verdict}.`,
  ].join("\n");
}

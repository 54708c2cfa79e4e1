import type { ExperimentPlan, TrafficPlan } from "@optilearn/tables";
import { experimentsReport } from "./experiments-report.js";
import { trafficReport } from "./traffic-report.js";

/** A page of HTML. It shows every candidate, and which features matter, if the plan has `details`. */
export function suggestionReport(plan: ExperimentPlan | TrafficPlan): string {
  return "outcome" in plan ? experimentsReport(plan) : trafficReport(plan);
}

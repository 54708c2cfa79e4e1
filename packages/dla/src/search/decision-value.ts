/** A Q-value: the objective that is expected from making this decision first. */
export interface DecisionValue<Decision> {
  readonly decision: Decision;
  readonly value: number;
}

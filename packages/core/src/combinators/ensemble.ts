import type { Json } from "../json.js";
import { decodeState } from "../options/field.js";
import * as field from "../options/fields.js";
import type { Feedback, Memory, Selection } from "../policy/policy.js";

/** Marks a member's choice, so that its note goes back to that member alone. */
export function signed(member: number, selection: Selection): Selection {
  return selection.note === undefined
    ? selection
    : { ...selection, note: [member, selection.note] };
}

/** The memory of several parts as one. All of them hear every outcome. */
export function jointMemory(members: readonly Required<Memory>[]): Required<Memory> {
  const stateField = field.list(field.unknown(), { length: members.length });
  return {
    learn(feedback: Feedback): void {
      const [author, note] = (feedback.note ?? []) as [number?, Json?];
      for (const [k, member] of members.entries()) {
        const own = k === author ? note : undefined;
        member.learn(author === undefined ? feedback : { ...feedback, note: own });
      }
    },
    save: () => members.map((member) => member.save()),
    load: (state) => decodeState(stateField, state).forEach((saved, k) => members[k]!.load(saved)),
  };
}

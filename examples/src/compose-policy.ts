// A new policy from parts, and the same policy as JSON.
import * as optilearn from "optilearn";

const { floor, greedy, harmonic, knowledgeGradient, select, softmax, warmUp, weightedSum } =
  optilearn;

// The mean, plus a bonus for information that fades; chosen softly, with a floor, after a warm-up.
const bonus = { scorer: knowledgeGradient(), weight: harmonic({ from: 30, halfLife: 20 }) };
const scorer = weightedSum({ terms: [{ scorer: greedy() }, bonus] });
const soft = select({ scorer, selector: softmax({ theta: 25 }) });
const inCode = warmUp({ steps: 4, next: floor({ probability: 0.02, policy: soft }) });

const asJson = JSON.parse(`{
  "use": "warm-up", "steps": 4,
  "next": {
    "use": "floor", "probability": 0.02,
    "policy": {
      "use": "select",
      "scorer": { "use": "weighted-sum", "terms": [
        { "scorer": { "use": "greedy" } },
        { "scorer": { "use": "knowledge-gradient" },
          "weight": { "use": "harmonic", "from": 30, "halfLife": 20 } }
      ] },
      "selector": { "use": "softmax", "theta": 25 }
    }
  }
}`) as optilearn.Spec;

function decisionsOf(policy: optilearn.Spec): string {
  const rates = [0.2, 0.4, 0.7, 0.3];
  const world = optilearn.createRandom(1);
  const belief = optilearn.betaBernoulli();
  const learner = optilearn.createLearner({ alternatives: 4, belief, policy, seed: 1 });
  return Array.from({ length: 80 }, () => {
    const { id, alternative } = learner.ask();
    learner.tell(id, world.uniform() < rates[Number(alternative)]! ? 1 : 0);
    return alternative;
  }).join("");
}

export const decisions = { inCode: decisionsOf(inCode), asJson: decisionsOf(asJson) };
console.log(decisions);

import { decode, field } from "@optilearn/core";
import { checkLimits, clip } from "./limits.js";

const demandField = field.list(field.number(), { length: 2 });
const pricesField = field.record({ min: field.number(), max: field.number() });

/**
 * The price within the limits that earns the most revenue from the demand θ₀ − θ₁ · price. That is
 * θ₀/(2θ₁) if demand falls with price. If not, the formula gives the worst price, and the best is
 * at a limit.
 */
export function bestPrice(
  theta: ArrayLike<number>,
  prices: { readonly min: number; readonly max: number },
): number {
  const [level, fall] = decode(demandField, theta, "theta") as [number, number];
  const { min, max } = decode(pricesField, prices, "prices");
  checkLimits(min, max, "prices");
  if (fall > 0) return clip(level / (2 * fall), min, max);
  const revenue = (price: number): number => price * (level - fall * price);
  return revenue(max) >= revenue(min) ? max : min;
}

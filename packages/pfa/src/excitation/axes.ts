import type { Situation } from "@optilearn/core";

/**
 * Where the active alternatives lie: for each axis, a coordinate from 0 to 1 by position. A number
 * is one axis, and a category one per value. If no feature varies, the one axis is their order.
 */
export function axesOf({ alternatives, active }: Situation): Float64Array[] {
  const axes: Float64Array[] = [];
  const positions = Array.from(active);
  const addAxis = (values: readonly number[]): void => {
    const low = values.reduce((a, b) => Math.min(a, b));
    const high = values.reduce((a, b) => Math.max(a, b));
    if (low === high) return;
    const axis = new Float64Array(alternatives.size);
    for (const [k, i] of positions.entries()) axis[i] = (values[k]! - low) / (high - low);
    axes.push(axis);
  };

  // Sorted, so that the order in which features were written changes no decision.
  for (const name of Object.keys(alternatives.features(positions[0]!) ?? {}).sort()) {
    const values = positions.map((i): unknown => Reflect.get(alternatives.features(i)!, name));
    if (typeof values[0] === "number") addAxis(values as number[]);
    else for (const category of new Set(values)) addAxis(values.map((x) => Number(x === category)));
  }
  if (axes.length === 0) addAxis([...positions.keys()]);
  return axes.length > 0 ? axes : [new Float64Array(alternatives.size)];
}

/** The two methods that performance estimation gave rise to. A run and an analysis share their arithmetic. */
import { addScaled, type Vector } from "../../linalg/vector.ts";

/** Moves x in place by one step, given the gradient there divided by L, which it may keep. */
export type Stepper = (x: Vector, gradient: Vector) => void;

export type Rows = readonly (readonly number[])[];

export function tableStepper(rows: Rows): Stepper {
  const gradients: Vector[] = [];
  return (x, gradient) => {
    const row = rows[gradients.push(gradient) - 1];
    for (const [k, step] of row.entries()) addScaled(x, -step, gradients[k]);
  };
}

/** Kim and Fessler's recursion. Its last step is longer, so it has to know how many there are. */
export function optimizedStepper(steps: number): Stepper {
  let [k, theta] = [0, 1];
  let landing: Vector | undefined;
  return (x, gradient) => {
    landing ??= x.slice();
    const next = (1 + Math.sqrt(1 + (++k === steps ? 8 : 4) * theta ** 2)) / 2;
    for (let i = 0; i < x.length; i++) {
      const z = x[i] - gradient[i];
      x[i] = z + ((theta - 1) / next) * (z - landing[i]) - (theta / next) * gradient[i];
      landing[i] = z;
    }
    theta = next;
  };
}

/**
 * The nearest flow of 0 or more on each edge that meets every node's supply. It is max(0, z + the fall in price along
 * the edge) for the right prices, which a semismooth Newton method finds.
 */
import { conjugateGradients } from "../linalg/symmetric-solve.ts";
import { addScaled, dot, largestSize, type Vector, zeros } from "../linalg/vector.ts";

/** Supplies are about 1, so a smaller imbalance is rounding. */
const BALANCED = 1e-14;
const MOST_STEPS = 500;
const MOST_TRIALS = 100;
/** A step is taken once the dual's slope along it has fallen to this share. */
const LEVEL = 0.1;
/** Nodes that no flow joins yet leave the Newton system singular. This share of the imbalance mends it. */
const DAMPING = 0.01;

export function flowProjection(from: Int32Array, to: Int32Array, supply: Vector): (x: Vector) => void {
  const [unmet, prices, falls] = [zeros(supply.length), zeros(supply.length), zeros(from.length)];

  /** Leaves in `unmet` what each node still has to send, after `length` of the step. */
  function balance(x: Vector, length: number): Vector {
    unmet.set(supply);
    for (let edge = 0; edge < x.length; edge++) {
      const flow = Math.max(0, x[edge] + length * falls[edge]);
      unmet[from[edge]] -= flow;
      unmet[to[edge]] += flow;
    }
    return unmet;
  }

  function stepLength(x: Vector): number {
    const first = dot(prices, unmet);
    let [low, high, length] = [0, Infinity, 1];
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      const slope = dot(prices, balance(x, length));
      if (Math.abs(slope) <= LEVEL * first) return length;
      if (slope > 0) low = length;
      else high = length;
      length = high < Infinity ? (low + high) / 2 : 2 * length;
    }
    return low;
  }

  return (x) => {
    const size = 1 + largestSize(x);
    if (!Number.isFinite(size)) return;
    falls.fill(0);
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      const imbalance = largestSize(balance(x, 0));
      if (imbalance <= BALANCED) break;
      const damping = Math.max(DAMPING * Math.min(1, imbalance / size), 1e-9);
      const laplacian = (v: Vector, out: Vector): void => {
        for (let node = 0; node < v.length; node++) out[node] = damping * v[node];
        for (let edge = 0; edge < x.length; edge++) {
          const fall = x[edge] < 0 ? 0 : v[from[edge]] - v[to[edge]];
          out[from[edge]] += fall;
          out[to[edge]] -= fall;
        }
      };
      conjugateGradients(laplacian, unmet, prices, 1e-4);
      for (let edge = 0; edge < x.length; edge++) falls[edge] = prices[from[edge]] - prices[to[edge]];
      const length = stepLength(x);
      if (length === 0) break;
      addScaled(x, length, falls);
    }
    for (let edge = 0; edge < x.length; edge++) x[edge] = Math.max(0, x[edge]);
  };
}

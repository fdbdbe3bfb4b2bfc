/** What the primal-dual maps share: a state (x, v_1, ..., v_m), and the steps on its parts. */
import { identityMap, type LinearMap } from "../../linalg/linear-map.ts";
import { combine, dot, type Vector, zeros } from "../../linalg/vector.ts";
import { dualSize } from "../../splitting/assemble.ts";
import { proximalFor } from "../../splitting/term.ts";
import type { Terms } from "../../splitting/terms.ts";

export interface DualBlock {
  readonly K: LinearMap;
  readonly sigma: number;
  readonly smoothing: number;
  /** Its part of a state. */
  of(state: Vector): Vector;
  /** out = prox_{sigma g*}(keep v + reach K x), by Moreau's identity. `out` may be v. */
  ascend(keep: number, v: Vector, reach: number, x: Vector, out: Vector): void;
}

function addBoth(out: Vector, from: Vector, weight: number, a: Vector, b: Vector): void {
  for (let i = 0; i < out.length; i++) out[i] = from[i] + weight * a[i] + weight * b[i];
}

export class Saddle {
  readonly size: number;
  readonly blocks: readonly DualBlock[];
  readonly start: Vector;
  /** The largest eigenvalue of the sum of sigma_i K_i'K_i. */
  readonly coupling: number;
  private readonly part: Vector;
  private readonly other: Vector;

  constructor(terms: Terms, x: Vector, sigmas: readonly number[]) {
    this.size = x.length;
    [this.part, this.other] = [zeros(x.length), zeros(x.length)];
    this.coupling = terms.gram(sigmas);
    this.start = zeros(x.length + dualSize(terms.blocks));
    this.start.set(x);
    if (terms.blocks.length > 0) this.start.set(terms.dualStart, x.length);
    let end = x.length;
    this.blocks = terms.blocks.map(({ term, K = identityMap(x.length), smoothing }, i) => {
      const [offset, sigma, prox] = [end, sigmas[i], proximalFor(term)];
      const [u, near] = [zeros(term.size), zeros(term.size)];
      const closedForm = term.set ? undefined : term.objective?.dualStep;
      end += term.size;
      return {
        ...{ K, sigma, smoothing },
        of: (state) => state.subarray(offset, offset + term.size),
        ascend(keep, v, reach, point, out) {
          K.apply(point, u);
          if (closedForm) return closedForm(sigma, keep, v, reach, u, out);
          combine(u, keep / sigma, v, reach / sigma, u);
          prox(1 / sigma, u, near);
          combine(out, sigma, u, -sigma, near);
        },
      };
    });
  }

  primal(state: Vector): Vector {
    return state.subarray(0, this.size);
  }

  /** out = from + weight times the sum of K_i'v_i. */
  addAdjoints(out: Vector, weight: number, state: Vector, from = out): void {
    const { blocks, part, other } = this;
    if (blocks.length === 0) out.set(from);
    for (let b = 0; b < blocks.length; b += 2) {
      blocks[b].K.adjoint(blocks[b].of(state), part);
      blocks[b + 1]?.K.adjoint(blocks[b + 1].of(state), other);
      if (blocks[b + 1]) addBoth(out, b === 0 ? from : out, weight, part, other);
      else combine(out, 1, b === 0 ? from : out, weight, part);
    }
  }

  /** |x|^2/tau + the sum of |v_i|^2/sigma_i - cross v_i'K_i x. */
  squared(tau: number, state: Vector, cross: number): number {
    const x = this.primal(state);
    let sum = dot(x, x) / tau;
    for (const block of this.blocks) {
      const v = block.of(state);
      block.K.adjoint(v, this.part);
      sum += dot(v, v) / block.sigma - cross * dot(this.part, x);
    }
    return sum;
  }
}

/** From a problem's terms to what is true of them together. */
import type { Curvature, Objective } from "../functions/function.ts";
import { l1 } from "../functions/l1.ts";
import { sumOf } from "../functions/sum.ts";
import { greatestEigenvalue } from "../linalg/spectrum.ts";
import { addScaled, type Vector, zeros } from "../linalg/vector.ts";
import { once } from "../once.ts";
import { blockObjective } from "./block.ts";
import { distanceApart } from "./gap.ts";
import type { Block, Term, Terms } from "./terms.ts";

export type Parts = Pick<Terms, "smooth" | "first" | "blocks"> & Partial<Pick<Terms, "dualStart" | "sample">>;

export const dualSize = (blocks: readonly Block[]): number => blocks.reduce((sum, { term }) => sum + term.size, 0);

const everyTerm = ({ smooth, first, blocks }: Parts): Term[] =>
  [smooth, first, ...blocks.map(({ term }) => term)].filter((term) => term !== undefined);

/** The sum of the terms, with indicators as 0. */
export function objectiveOf({ smooth, first, blocks }: Parts, size: number): Objective {
  const all = [smooth?.objective, first?.objective, ...blocks.map(blockObjective)].filter((each) => each !== undefined);
  return all.length > 1 ? sumOf(all, size) : (all[0] ?? l1(0).bind(size));
}

/** That of the earliest term with 0 < L < infinity. A smooth term whose L is not known leaves it to be estimated. */
export function leadingCurvature(parts: Parts): Curvature | undefined {
  if (parts.smooth?.curvature().L === Infinity) return undefined;
  for (const term of everyTerm(parts)) {
    const curvature = term.curvature();
    if (curvature.L > 0 && curvature.L < Infinity) return curvature;
  }
  return undefined;
}

function gramOf(blocks: readonly Block[], size: number): Terms["gram"] {
  const mapped = blocks.flatMap(({ K }, i) => (K ? [{ K, i }] : []));
  const known = new Map<string, number>();
  function ofMaps(weights: readonly number[]): number {
    const used = mapped.filter(({ i }) => weights[i] > 0).map((each) => ({ ...each, image: zeros(each.K.rows) }));
    if (used.length === 0) return 0;
    const [{ K: lead, i: at }] = used;
    if (used.length === 1 && lead.norm !== undefined) return weights[at] * lead.norm ** 2;
    const key = used.map(({ i }) => `${i}:${(weights[i] / weights[at]).toPrecision(12)}`).join();
    const part = zeros(size);
    function times(v: Vector, out: Vector): void {
      out.fill(0);
      for (const { K, i, image } of used) {
        K.apply(v, image);
        K.adjoint(image, part);
        addScaled(out, weights[i] / weights[at], part);
      }
    }
    const unit = known.get(key) ?? greatestEigenvalue(size, times);
    if (known.size < 100) known.set(key, unit);
    return weights[at] * unit;
  }
  return (weights) => blocks.reduce((sum, { K }, i) => sum + (K ? 0 : weights[i]), ofMaps(weights));
}

export function assemble(parts: Parts, objective: Objective, size: number): Terms {
  const { smooth, first, blocks, sample } = parts;
  const gram = gramOf(blocks, size);
  const hard = blocks.filter(({ term, smoothing }) => term.set && smoothing === 0);
  const images = hard.map(({ term }) => zeros(term.size));
  return {
    ...{ smooth, first, blocks, sample, gram },
    dualStart: parts.dualStart ?? zeros(dualSize(blocks)),
    value: (x) => objective.value(x),
    violation(x) {
      let most = first?.distance(x) ?? 0;
      for (const [i, { term, K }] of hard.entries()) {
        K?.apply(x, images[i]);
        most = Math.max(most, term.distance(K ? images[i] : x));
      }
      return most;
    },
    apart: once(() => distanceApart({ first, blocks, gram }, size)),
  };
}

/** A problem as g(z) + f(Gz), the two halves that projective splitting takes. */
import type { Objective } from "../../functions/function.ts";
import { identityMap, type LinearMap } from "../../linalg/linear-map.ts";
import { addScaled, combine, type Vector, zeros } from "../../linalg/vector.ts";
import { dualSize } from "../../splitting/assemble.ts";
import { isSmooth, proximalFor } from "../../splitting/term.ts";
import type { Block, Term, Terms } from "../../splitting/terms.ts";

export interface Half {
  readonly size: number;
  readonly terms: readonly Term[];
  /** For a half with a gradient. */
  readonly objective: Objective | undefined;
  /** For a half that is a smooth term plus this one. */
  readonly plus?: Term;
  proximal(): (step: number, z: Vector, out: Vector) => void;
}

export interface Halves {
  readonly g: Half;
  readonly f: Half;
  readonly G: LinearMap;
  /** The squared norm of G. */
  squaredNorm(): number;
}

const gradientOf = (term: Term | undefined): Objective | undefined =>
  term?.objective && !term.set && isSmooth(term.objective) ? term.objective : undefined;

const halfOf = (term: Term | undefined, size: number): Half => ({
  size,
  terms: term ? [term] : [],
  objective: gradientOf(term),
  proximal: () => proximalFor(term),
});

function placed(blocks: readonly Block[]): (Block & { of(whole: Vector): Vector })[] {
  return blocks.map((block, i) => {
    const offset = dualSize(blocks.slice(0, i));
    return { ...block, of: (whole) => whole.subarray(offset, offset + block.term.size) };
  });
}

function stackedHalf(blocks: readonly Block[]): Half {
  if (blocks.length === 1 && blocks[0].smoothing === 0) return halfOf(blocks[0].term, blocks[0].term.size);
  return {
    size: dualSize(blocks),
    terms: blocks.map(({ term }) => term),
    objective: undefined,
    proximal() {
      const parts = placed(blocks).map((block) => ({ ...block, prox: proximalFor(block.term) }));
      return (step, z, out) => {
        for (const { of, prox, smoothing } of parts) {
          prox(step + smoothing, of(z), of(out));
          const share = step / (step + smoothing);
          if (smoothing > 0) combine(of(out), share, of(out), 1 - share, of(z));
        }
      };
    },
  };
}

function stackedMap(blocks: readonly Block[], size: number): LinearMap {
  const parts = placed(blocks).map(({ K = identityMap(size), of }) => ({ K, of }));
  if (parts.length === 1) return parts[0].K;
  const part = zeros(size);
  return {
    rows: dualSize(blocks),
    columns: size,
    apply(x, out) {
      for (const { K, of } of parts) K.apply(x, of(out));
    },
    adjoint(y, out) {
      out.fill(0);
      for (const { K, of } of parts) {
        K.adjoint(of(y), part);
        addScaled(out, 1, part);
      }
    },
  };
}

export function halvesOf({ smooth, first, blocks, gram }: Terms, size: number): Halves {
  const g = halfOf(smooth ?? first, size);
  if (blocks.length === 0) return { g, f: halfOf(smooth && first, size), G: identityMap(size), squaredNorm: () => 1 };
  return {
    g: smooth && first ? { ...g, objective: smooth.objective, plus: first } : g,
    f: stackedHalf(blocks),
    G: stackedMap(blocks, size),
    squaredNorm: () => gram(blocks.map(() => 1)),
  };
}

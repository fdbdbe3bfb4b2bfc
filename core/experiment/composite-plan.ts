/** What the page needs to know of a composite problem's terms. */
import type { Vector } from "../linalg/vector.ts";
import { type Outline, outlineOf } from "../pictures/outline.ts";
import { coordinatePlane } from "../pictures/plane.ts";
import type { CompositeSpec } from "../problems/composite.ts";
import type { Bounds, SetFault } from "../sets/set.ts";
import { blockLatex } from "../splitting/block.ts";
import { proximalFor } from "../splitting/term.ts";
import type { Block, Terms } from "../splitting/terms.ts";

/** A term's set, in the plane. */
export interface PlanarSet {
  readonly bounds: Bounds;
  readonly fault: SetFault | undefined;
  /** One for each of its convex pieces. */
  readonly outlines: readonly Outline[];
}

export interface TermPlan {
  /** Its field, as in "second" or "blocks.0.function". */
  readonly name: string;
  readonly size: number;
  readonly latex: string;
  /** Whether it is a set and nothing more. */
  readonly indicator: boolean;
  readonly planar: PlanarSet | undefined;
}

export interface CompositePlan {
  readonly spec: CompositeSpec;
  readonly terms: readonly TermPlan[];
}

function planarSet({ term, K }: Block, start: Vector): PlanarSet | undefined {
  const { set } = term;
  if (!set || K || start.length !== 2) return undefined;
  const inside = start.slice();
  const fault = set.fault();
  if (fault?.status === "infeasible") return undefined;
  proximalFor(term)(1, start, inside);
  const outlines = (set.pieces?.() ?? [set]).map((piece) => outlineOf(piece, coordinatePlane(inside, 0, 1), inside));
  return { bounds: set.bounds, fault, outlines };
}

export function planComposite(spec: CompositeSpec, { smooth, first, blocks }: Terms, start: Vector): CompositePlan {
  const plain = [smooth, first].flatMap((term) => (term ? [{ term, K: undefined, smoothing: 0 }] : []));
  const terms = [...plain, ...blocks].map((block) => ({
    name: block.term.name,
    size: block.term.size,
    latex: blockLatex(block),
    indicator: !block.term.objective && block.smoothing === 0,
    planar: planarSet(block, start),
  }));
  return { spec, terms };
}

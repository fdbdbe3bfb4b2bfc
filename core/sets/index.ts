/** Every way to write a set in an experiment. A new type adds its fields to the list and its case to the switch. */
import * as z from "zod/mini";
import { dimension, fields, filledListOf, tagged } from "../fields.ts";
import { affine, affineFields } from "./affine.ts";
import { birkhoff, birkhoffFields } from "./birkhoff.ts";
import { box, boxFields } from "./box.ts";
import { factorModel, factorModelFields } from "./factor-model.ts";
import { flowPolytope, flowPolytopeFields } from "./flow-polytope.ts";
import { halfSpace, halfSpaceFields, ray, rayFields } from "./half-space.ts";
import { lowRank, lowRankFields } from "./low-rank.ts";
import { lpBall, lpBallFields } from "./lp-ball.ts";
import { matrixBall, nuclearBallFields, spectralBallFields } from "./matrix-balls.ts";
import { polytope, polytopeFields } from "./polytope.ts";
import { product } from "./product.ts";
import type { SetDraft } from "./set.ts";
import { simplex, simplexFields } from "./simplex.ts";
import { sparse, sparseFields } from "./sparse.ts";
import { spectraplex, spectraplexFields } from "./spectraplex.ts";
import { union } from "./union.ts";

const factorFields = [
  boxFields,
  simplexFields,
  lpBallFields,
  polytopeFields,
  affineFields,
  birkhoffFields,
  nuclearBallFields,
  spectralBallFields,
  spectraplexFields,
  flowPolytopeFields,
  sparseFields,
  lowRankFields,
  factorModelFields,
  halfSpaceFields,
  rayFields,
] as const;

export type SetSpec =
  | z.infer<(typeof factorFields)[number]>
  | { type: "product"; blocks: { dimension: number; set: SetSpec }[] }
  | { type: "union"; sets: SetSpec[] };

const innerSet = z.lazy((): z.ZodMiniType<SetSpec> => setField);
const unionFields = fields({ type: z.literal("union"), sets: filledListOf(innerSet, "sets") });
const blockFields = fields({ dimension, set: innerSet });
const productFields = fields({ type: z.literal("product"), blocks: filledListOf(blockFields, "blocks") });

export const setField: z.ZodMiniType<SetSpec> = tagged("type", "set type", [
  ...factorFields,
  productFields,
  unionFields,
]);

export function draftSet(spec: SetSpec, path: string): SetDraft {
  switch (spec.type) {
    case "box":
      return box(spec, path);
    case "simplex":
      return simplex(spec);
    case "lp-ball":
      return lpBall(spec, path);
    case "polytope":
      return polytope(spec, path);
    case "affine":
      return affine(spec, path);
    case "half-space":
      return halfSpace(spec, path);
    case "ray":
      return ray(spec, path);
    case "birkhoff":
      return birkhoff(spec, path);
    case "nuclear-ball":
    case "spectral-ball":
      return matrixBall(spec, path);
    case "spectraplex":
      return spectraplex(spec, path);
    case "flow-polytope":
      return flowPolytope(spec, path);
    case "sparse":
      return sparse(spec);
    case "low-rank":
      return lowRank(spec, path);
    case "factor-model":
      return factorModel(spec, path);
    case "union":
      return union(spec.sets.map((member, j) => draftSet(member, `${path}.sets.${j}`)));
    case "product": {
      const factors = spec.blocks.map((block, j) => ({
        dimension: block.dimension,
        draft: draftSet(block.set, `${path}.blocks.${j}.set`),
      }));
      return product(factors, path);
    }
  }
}

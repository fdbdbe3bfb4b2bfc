/** The linear maps that an experiment names, in place of listing their entries. */
import * as z from "zod/mini";
import { coordinates, dimension, fields, positive, tagged, text, tooManyVariables, whole } from "../fields.ts";
import { LIMITS } from "../limits.ts";
import { blurMap, diagonalMap, gradientMap } from "../linalg/image-maps.ts";
import { denseMap, type LinearMap } from "../linalg/linear-map.ts";
import { zeros } from "../linalg/vector.ts";
import { volterraMap } from "../linalg/volterra-map.ts";
import { ExperimentError } from "../refusal.ts";
import { finiteFormula, type Grid, middles, NEEDS_INTERVAL } from "./grid.ts";

const picture = { rows: dimension, columns: dimension };

export const namedMapField = tagged("type", "map type", [
  fields({ type: z.literal("blur"), ...picture, size: z.optional(whole(1)), deviation: z.optional(positive) }),
  fields({ type: z.literal("gradient"), ...picture }),
  fields({ type: z.literal("mask"), keep: coordinates }),
  fields({ type: z.literal("volterra") }),
  fields({ type: z.literal("integral"), kernel: text }),
]);

/** `grid` is never written by a user: `onInterval` adds it. */
export type NamedMap = z.infer<typeof namedMapField> & { readonly grid?: Grid };

const WIDEST_BLUR = 201;
/** A kernel is kept as a full matrix, which at this size takes 128 MB. */
const MOST_KERNEL_CELLS = 4000;

function integralMap(kernel: string, grid: Grid, path: string): LinearMap {
  const { count, width } = grid;
  if (count > MOST_KERNEL_CELLS)
    throw new ExperimentError(path, `has ${count} cells, which is past the limit of ${MOST_KERNEL_CELLS} for a kernel`);
  const valueAt = finiteFormula(kernel, ["t", "s"], `${path}.kernel`);
  const places = middles(grid);
  const entries = zeros(count * count).map(
    (_, at) => width * valueAt([places[Math.floor(at / count)], places[at % count]]),
  );
  return denseMap(count, count, entries);
}

export function readNamedMap(spec: NamedMap, path: string): LinearMap {
  if ("rows" in spec && spec.rows * spec.columns > LIMITS.variables)
    throw new ExperimentError(`${path}.rows`, tooManyVariables(spec.rows * spec.columns));
  switch (spec.type) {
    case "blur": {
      const { rows, columns, size = 9, deviation = 4 } = spec;
      if (size % 2 === 0 || size > WIDEST_BLUR)
        throw new ExperimentError(`${path}.size`, `expected an odd number up to ${WIDEST_BLUR}, got ${size}`);
      return blurMap(rows, columns, size, deviation);
    }
    case "gradient":
      return gradientMap(spec.rows, spec.columns);
    case "mask": {
      const odd = spec.keep.findIndex((entry) => entry !== 0 && entry !== 1);
      if (odd >= 0) throw new ExperimentError(`${path}.keep.${odd}`, `expected 0 or 1, got ${spec.keep[odd]}`);
      return diagonalMap(new Float64Array(spec.keep));
    }
    default: {
      const { grid } = spec;
      if (!grid) throw new ExperimentError(path, `the map "${spec.type}" ${NEEDS_INTERVAL}`);
      return spec.type === "volterra" ? volterraMap(grid.count, grid.width) : integralMap(spec.kernel, grid, path);
    }
  }
}

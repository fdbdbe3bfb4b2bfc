import * as z from "zod/mini";
import { fields, matrix } from "../fields.ts";
import { readRows } from "./rows.ts";
import type { SetDraft } from "./set.ts";
import { sized } from "./sizes.ts";
import { hullOf } from "./vertex-polytope.ts";

export const polytopeFields = fields({ type: z.literal("polytope"), vertices: matrix });

export function polytope(spec: z.infer<typeof polytopeFields>, path: string): SetDraft {
  const vertices = readRows(spec.vertices, `${path}.vertices`);
  const { length } = vertices[0];
  return sized(length, `${path}.vertices`, `each has ${length} entries`, () => hullOf(vertices));
}

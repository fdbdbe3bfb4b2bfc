import * as z from "zod/mini";
import { fields, listOf, matrix, number, vector } from "../fields.ts";
import { counted } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import { lengthOfSides, readSides, side } from "./box.ts";
import { polytopeUnder } from "./inequality-polytope.ts";
import { type Row, readConditions, readRows } from "./rows.ts";
import type { SetDraft } from "./set.ts";
import { mismatch, sized } from "./sizes.ts";
import { hullOf } from "./vertex-polytope.ts";

/** These may be empty, as a script that writes no equalities leaves them. */
const table = z.optional(listOf(vector, "rows"));
const levels = z.optional(listOf(number, "numbers"));

export const polytopeFields = fields({
  type: z.literal("polytope"),
  A: table,
  b: levels,
  Aeq: table,
  beq: levels,
  lower: side,
  upper: side,
  vertices: z.optional(matrix),
});

type Spec = z.infer<typeof polytopeFields>;

const CONDITIONS = ["A", "b", "Aeq", "beq", "lower", "upper"] as const;

function rowsOf(spec: Spec, path: string, left: "A" | "Aeq", right: "b" | "beq"): Row[] {
  const [A = [], b = []] = [spec[left], spec[right]];
  if (A.length === 0 && b.length === 0) return [];
  if (!spec[left]) throw new ExperimentError(`${path}.${left}`, `is missing, but ${right} is given`);
  if (!spec[right]) throw new ExperimentError(`${path}.${right}`, `is missing, but ${left} is given`);
  return readConditions(A, b, path, [left, right]);
}

function byConditions(spec: Spec, path: string): SetDraft {
  const inequalities = rowsOf(spec, path, "A", "b");
  const equalities = rowsOf(spec, path, "Aeq", "beq");
  return {
    dimension: spec.A?.[0]?.length ?? spec.Aeq?.[0]?.length ?? lengthOfSides(spec),
    bind(dimension, owner) {
      for (const name of ["A", "Aeq"] as const) {
        const columns = spec[name]?.[0]?.length ?? dimension;
        if (columns !== dimension)
          throw mismatch(`${path}.${name}`, `has ${counted(columns, "column")}`, dimension, owner);
      }
      return polytopeUnder({ equalities, inequalities, ...readSides(spec, path, dimension, owner) });
    },
  };
}

export function polytope(spec: Spec, path: string): SetDraft {
  if (!spec.vertices) return byConditions(spec, path);
  const extra = CONDITIONS.find((name) => spec[name] !== undefined);
  if (extra)
    throw new ExperimentError(
      `${path}.${extra}`,
      "cannot be given with vertices: a polytope is written one way or the other",
    );
  const vertices = readRows(spec.vertices, `${path}.vertices`);
  const { length } = vertices[0];
  return sized(length, `${path}.vertices`, `each has ${counted(length, "entry", "entries")}`, () => hullOf(vertices));
}

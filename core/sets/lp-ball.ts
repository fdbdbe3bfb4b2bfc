import * as z from "zod/mini";
import { coordinates, fields, positive } from "../fields.ts";
import { addScaled, largestSize, scale, shifted, type Vector, zeros } from "../linalg/vector.ts";
import { quote } from "../spelling.ts";
import { boxBetween } from "./box.ts";
import { pullOntoBall } from "./lp-projection.ts";
import { type FeasibleSet, type SetDraft, sound } from "./set.ts";
import { projectOntoSimplex } from "./simplex.ts";
import { hasEntries, sized } from "./sizes.ts";

const exponent = z.custom<number | "inf">((p) => p === "inf" || (Number.isFinite(p) && Number(p) >= 1), {
  error: ({ input }) =>
    `expected a number, 1 or more, or "inf", got ${quote(input)}${Number(input) < 1 ? "; under 1 the ball is not convex" : ""}`,
});

export const lpBallFields = fields({
  type: z.literal("lp-ball"),
  p: exponent,
  radius: z.optional(positive),
  center: z.optional(coordinates),
});

/** Scaled by the largest entry, so that no power overflows. */
export function lpNorm(x: Vector, p: number): number {
  const largest = largestSize(x);
  if (largest === 0 || p === Infinity) return largest;
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const share = Math.abs(x[i]) / largest;
    sum += p === 1 ? share : p === 2 ? share * share : share ** p;
  }
  return largest * sum ** (1 / p);
}

/** Moves a point outside the ball about the origin to the nearest point on it. */
const PULL: Record<number, ((x: Vector, radius: number) => void) | undefined> = {
  1(x, radius) {
    const sizes = x.map(Math.abs);
    projectOntoSimplex(sizes, radius);
    for (let i = 0; i < x.length; i++) x[i] = Math.sign(x[i]) * sizes[i];
  },
  2: (x, radius) => void scale(x, radius / lpNorm(x, 2)),
};

function ballAbout(center: Vector, radius: number, p: number): FeasibleSet {
  const dimension = center.length;
  const bounds = { lower: center.map((c) => c - radius), upper: center.map((c) => c + radius) };
  if (p === Infinity) return { ...boxBetween(bounds.lower, bounds.upper), type: "lp-ball" };
  const pull = PULL[p] ?? ((x: Vector) => pullOntoBall(x, radius, p));
  return {
    type: "lp-ball",
    ball: { p, radius, center },
    bounds,
    violation: (x) => Math.max(0, lpNorm(shifted(x, -1, center), p) - radius),
    projectsSlowly: !PULL[p],
    project(x) {
      const offset = shifted(x, -1, center);
      if (lpNorm(offset, p) <= radius) return;
      pull(offset, radius);
      x.set(addScaled(offset, 1, center));
    },
    lowest(g, out) {
      let top = 0;
      for (let i = 1; i < dimension; i++) if (Math.abs(g[i]) > Math.abs(g[top])) top = i;
      const largest = Math.abs(g[top]);
      if (p === 1 || largest === 0) {
        const move = g[top] < 0 ? radius : -radius;
        out.set(center);
        out[top] += move;
        return;
      }
      for (let i = 0; i < dimension; i++)
        out[i] = p === 2 ? g[i] / largest : Math.sign(g[i]) * (Math.abs(g[i]) / largest) ** (1 / (p - 1));
      const length = lpNorm(out, p);
      for (let i = 0; i < dimension; i++) out[i] = center[i] - radius * (out[i] / length);
    },
    fault: sound,
    diameter: () => 2 * radius * dimension ** Math.max(0, 1 / 2 - 1 / p),
  };
}

export function lpBall({ p, radius = 1, center }: z.infer<typeof lpBallFields>, path: string): SetDraft {
  const about = (point: Vector): FeasibleSet => ballAbout(point, radius, p === "inf" ? Infinity : p);
  if (!center) return { bind: (dimension) => about(zeros(dimension)) };
  return sized(center.length, `${path}.center`, hasEntries(center.length), () => about(new Float64Array(center)));
}

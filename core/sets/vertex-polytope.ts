import { ColumnBasis } from "../linalg/column-basis.ts";
import { distance, dot, shifted, type Vector } from "../linalg/vector.ts";
import { once } from "../once.ts";
import { projectOntoHull } from "./hull.ts";
import { type FeasibleSet, sound } from "./set.ts";

/** Past this many products the farthest pair gives way to the bounding box's diagonal. */
const PAIR_WORK = 2e8;

export function hullOf(vertices: readonly Vector[]): FeasibleSet {
  const [first] = vertices;
  const end = (pick: (a: number, b: number) => number): Vector =>
    first.map((entry, i) => vertices.reduce((most, vertex) => pick(most, vertex[i]), entry));
  const bounds = { lower: end(Math.min), upper: end(Math.max) };
  const span = once(() => {
    const basis = new ColumnBasis();
    for (const vertex of vertices) basis.add(shifted(vertex, -1, first));
    return basis;
  });
  return {
    type: "polytope",
    bounds,
    vertices,
    violation(x) {
      const nearest = x.slice();
      projectOntoHull(vertices, nearest);
      return distance(nearest, x);
    },
    project: (x) => projectOntoHull(vertices, x),
    lowest(g, out) {
      let [best, least] = [first, Infinity];
      for (const vertex of vertices) {
        const height = dot(g, vertex);
        if (height < least) [best, least] = [vertex, height];
      }
      out.set(best);
    },
    fault: sound,
    diameter: once(() => {
      if (vertices.length ** 2 * first.length > PAIR_WORK) return distance(bounds.lower, bounds.upper);
      let most = 0;
      for (const [j, vertex] of vertices.entries())
        for (let i = 0; i < j; i++) most = Math.max(most, distance(vertex, vertices[i]));
      return most;
    }),
    flatten(direction) {
      if (span().size === first.length) return;
      const across = direction.slice();
      span().strip(across);
      direction.set(shifted(direction, -1, across));
    },
  };
}

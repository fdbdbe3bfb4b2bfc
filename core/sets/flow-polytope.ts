import * as z from "zod/mini";
import { fields, filledListOf, whole } from "../fields.ts";
import { largestSize, type Vector, zeros } from "../linalg/vector.ts";
import { counted } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import { quote } from "../spelling.ts";
import { flowProjection } from "./flow-projection.ts";
import { evenBounds, type FeasibleSet, type SetDraft } from "./set.ts";
import { sized } from "./sizes.ts";

export const flowPolytopeFields = fields({
  type: z.literal("flow-polytope"),
  edges: filledListOf(filledListOf(whole(1), "nodes"), "edges, each [from, to]"),
});

/** Unit flows from node 1 to the highest node. Every edge goes upwards, so one sweep finds the cheapest path. */
function flowsAlong(edges: readonly (readonly number[])[]): FeasibleSet {
  const nodes = [...new Set([1, ...edges.flat()])].sort((a, b) => a - b);
  const place = new Map(nodes.map((node, i) => [node, i]));
  const [from, to] = [0, 1].map((end) => Int32Array.from(edges, (edge) => place.get(edge[end]) ?? 0));
  const order = [...edges.keys()].sort((a, b) => to[a] - to[b]);
  const sink = nodes.length - 1;
  const cost = zeros(nodes.length);
  const arrival = new Int32Array(nodes.length);

  function lowest(g: Vector, out: Vector): void {
    arrival.fill(-1);
    for (const edge of order) {
      if (from[edge] > 0 && arrival[from[edge]] < 0) continue;
      const through = cost[from[edge]] + g[edge];
      if (arrival[to[edge]] >= 0 && !(through < cost[to[edge]])) continue;
      cost[to[edge]] = through;
      arrival[to[edge]] = edge;
    }
    out.fill(0);
    for (let edge = arrival[sink]; edge >= 0; edge = arrival[from[edge]]) out[edge] = 1;
  }

  const path = zeros(edges.length);
  lowest(zeros(edges.length).fill(-1), path);
  const longest = path.reduce((a, b) => a + b);
  const message = `The flow polytope is empty: no path leads from node 1 to node ${nodes[sink]}.`;
  const supply = zeros(nodes.length).fill(1, 0, 1).fill(-1, sink);
  return {
    type: "flow-polytope",
    bounds: evenBounds(edges.length, 0, 1),
    violation(x) {
      const surplus = supply.slice();
      for (const edge of order) {
        surplus[from[edge]] -= x[edge];
        surplus[to[edge]] += x[edge];
      }
      return x.reduce((most, flow) => Math.max(most, -flow), largestSize(surplus));
    },
    project: longest > 0 ? flowProjection(from, to, supply) : undefined,
    projectsSlowly: true,
    lowest,
    fault: () => (longest > 0 ? undefined : { status: "infeasible", message }),
    diameter: () => Math.sqrt(2 * longest),
  };
}

export function flowPolytope({ edges }: z.infer<typeof flowPolytopeFields>, path: string): SetDraft {
  const bad = edges.findIndex((edge) => edge.length !== 2 || edge[0] >= edge[1]);
  if (bad >= 0)
    throw new ExperimentError(
      `${path}.edges.${bad}`,
      `expected [from, to] with from below to, got ${quote(edges[bad])}`,
    );
  return sized(edges.length, `${path}.edges`, `has ${counted(edges.length, "edge")}`, () => flowsAlong(edges));
}

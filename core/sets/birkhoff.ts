import * as z from "zod/mini";
import { fields, whole } from "../fields.ts";
import { largestSize, type Vector, zeros } from "../linalg/vector.ts";
import { once } from "../once.ts";
import { flowProjection } from "./flow-projection.ts";
import { evenBounds, type FeasibleSet, type SetDraft, sound } from "./set.ts";
import { makesMatrix, sized } from "./sizes.ts";

export const birkhoffFields = fields({ type: z.literal("birkhoff"), size: whole(1) });

/** The row that each column gets in the cheapest assignment: the Hungarian method, by shortest augmenting paths. */
function assign(size: number, costs: Vector): Int32Array {
  const rowPrice = zeros(size);
  const columnPrice = zeros(size + 1);
  const slack = zeros(size);
  // The extra column holds the row that is being placed.
  const owner = new Int32Array(size + 1).fill(-1);
  const cameFrom = new Int32Array(size);
  const reached = new Uint8Array(size + 1);
  for (let placing = 0; placing < size; placing++) {
    let column = size;
    owner[column] = placing;
    slack.fill(Infinity);
    reached.fill(0);
    while (owner[column] >= 0) {
      reached[column] = 1;
      const row = owner[column];
      let nearest = -1;
      for (let j = 0; j < size; j++) {
        if (reached[j]) continue;
        const reduced = costs[row * size + j] - rowPrice[row] - columnPrice[j];
        if (reduced < slack[j]) {
          slack[j] = reduced;
          cameFrom[j] = column;
        }
        if (nearest < 0 || slack[j] < slack[nearest]) nearest = j;
      }
      const rise = slack[nearest];
      for (let j = 0; j <= size; j++) {
        if (reached[j]) {
          rowPrice[owner[j]] += rise;
          columnPrice[j] -= rise;
        } else slack[j] -= rise;
      }
      column = nearest;
    }
    for (; column < size; column = cameFrom[column]) owner[column] = owner[cameFrom[column]];
  }
  return owner;
}

function doublyStochastic(size: number): FeasibleSet {
  function sums(x: Vector): [Vector, Vector] {
    const [rows, columns] = [zeros(size), zeros(size)];
    for (let k = 0; k < x.length; k++) {
      rows[Math.floor(k / size)] += x[k];
      columns[k % size] += x[k];
    }
    return [rows, columns];
  }
  const costs = zeros(size * size);
  // Each row sends 1, and each column takes 1.
  const projection = once(() =>
    flowProjection(
      Int32Array.from(costs, (_, k) => Math.floor(k / size)),
      Int32Array.from(costs, (_, k) => size + (k % size)),
      zeros(2 * size)
        .fill(1)
        .fill(-1, size),
    ),
  );
  return {
    type: "birkhoff",
    bounds: evenBounds(size * size, 0, 1),
    violation: (x) =>
      Math.max(
        x.reduce((most, entry) => Math.max(most, -entry), 0),
        ...sums(x).map((line) => largestSize(line.map((sum) => sum - 1))),
      ),
    project: (x) => projection()(x),
    projectsSlowly: true,
    lowest(g, out) {
      // The search ends only if every price stays finite.
      const largest = largestSize(g);
      for (let k = 0; k < g.length; k++) costs[k] = g[k] / largest || 0;
      const owner = assign(size, costs);
      out.fill(0);
      for (let j = 0; j < size; j++) out[owner[j] * size + j] = 1;
    },
    fault: sound,
    diameter: () => (size > 1 ? Math.sqrt(2 * size) : 0),
    flatten(direction) {
      const [rows, columns] = sums(direction);
      const mean = rows.reduce((a, b) => a + b) / size;
      for (let k = 0; k < direction.length; k++)
        direction[k] -= (rows[Math.floor(k / size)] + columns[k % size] - mean) / size;
    },
  };
}

export const birkhoff = ({ size }: z.infer<typeof birkhoffFields>, path: string): SetDraft =>
  sized(size * size, `${path}.size`, makesMatrix(size, size), () => doublyStochastic(size));

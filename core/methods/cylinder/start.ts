import { addScaled, dot, norm, scale, type Vector, zeros } from "../../linalg/vector.ts";
import type { EncloseProblem } from "../../problems/enclose.ts";
import { INDEPENDENT, type Lifted } from "../../problems/enclose-lifting.ts";
import { Factor } from "./factor.ts";

function factorOf({ rows, width }: Lifted, weights: Vector): Factor {
  const factor = new Factor(width);
  factor.rebuild(rows, weights);
  return factor;
}

/** Whether the points that have weight span the space. How much each has does not matter. */
export const supportSpans = (lifted: Lifted, weights: Vector): boolean =>
  factorOf(lifted, weights.map(Math.sign)).spans(INDEPENDENT / 10);

/** Equal weights on a basis, each next point being the farthest from the span of those before. It spoils `points`. */
function greedyBasis(points: readonly Vector[]): Vector {
  const weights = zeros(points.length);
  const size = points[0].length;
  for (let taken = 0; taken < size; taken++) {
    const lengths = points.map((point, i) => (weights[i] > 0 ? -1 : norm(point)));
    const next = lengths.reduce((best, length, i) => (length > lengths[best] ? i : best), 0);
    weights[next] = 1 / size;
    const axis = scale(points[next].slice(), 1 / lengths[next]);
    for (const point of points) addScaled(point, -dot(point, axis), axis);
  }
  return weights;
}

export function kumarYildirim(problem: EncloseProblem): Vector {
  const lifted = problem.lifted();
  const weights = greedyBasis(
    problem.points.map((point) => Float64Array.from(lifted.sources, (source) => (source < 0 ? 1 : point[source]))),
  );
  if (supportSpans(lifted, weights)) return weights;
  // Rounding hid a direction, as it does when the coordinates differ hugely in size. Whitened, they do not.
  const factor = factorOf(lifted, zeros(weights.length).fill(1));
  return greedyBasis(
    problem.points.map((_, i) => {
      const white = zeros(lifted.width);
      factor.whiten(lifted.rows, i, white);
      return white;
    }),
  );
}

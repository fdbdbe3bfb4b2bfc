/** The cylinder that a design certifies, in the problem's own coordinates. */
import { choleskyInverse } from "../../linalg/kernels.ts";
import { dot, type Vector, zeros } from "../../linalg/vector.ts";
import type { Design } from "./design.ts";

/** The points whose y + axis z - center is `radii` times a vector of length at most 1. Matrices go row by row. */
export interface Cylinder {
  readonly axis: Vector;
  readonly center: Vector;
  /** Lower triangular. */
  readonly radii: Vector;
  /** The dual ellipsoid is this share of its size. No enclosing cylinder has a smaller cross-section than that. */
  readonly inner: number;
}

export function cylinderOf(design: Design): Cylinder {
  const { crossSection: k, moments } = design;
  const { along, width, sources, origin } = moments.lifted;
  const { lower } = moments.factor;
  const length = origin.length - k;
  const reach = Math.sqrt(moments.variance[design.farthest]);
  const [axis, center, radii] = [zeros(k * length), zeros(k), zeros(k * k)];
  for (let a = 0; a < k; a++) {
    const row = lower.slice((along + a) * width, (along + a + 1) * width);
    for (let b = 0; b <= a; b++) radii[a * k + b] = reach * row[along + b];
    moments.factor.solveTransposed(row, along);
    center[a] = origin[length + a];
    for (let c = 0; c < along; c++) {
      const source = sources[c];
      if (source >= 0) axis[a * length + source] = -row[c];
      center[a] += source < 0 ? row[c] : -row[c] * origin[source];
    }
  }
  return { axis, center, radii, inner: 1 / Math.sqrt(1 + Math.max(design.up, 0)) };
}

/** Where a point lands in the cross-section when it slides along the axis, measured from the centre. */
export function offsetFrom({ axis, center }: Cylinder, point: readonly number[]): Vector {
  const length = point.length - center.length;
  const z = Float64Array.from(point.slice(0, length));
  return center.map((middle, a) => point[length + a] + dot(axis.subarray(a * length, (a + 1) * length), z) - middle);
}

/** The matrix H of the cross-section v' H v <= 1. */
export function shapeOf({ radii, center }: Cylinder): Vector {
  const shape = zeros(radii.length);
  choleskyInverse(shape, radii, center.length, zeros(radii.length));
  return shape;
}

/** The k-volume of v' K^-1 v <= k, given ln det K. */
export function areaAt(logDeterminant: number, k: number): number {
  let logBall = k % 2 === 1 ? Math.LN2 : 0;
  for (let size = k; size > 1; size -= 2) logBall += Math.log((2 * Math.PI) / size);
  return Math.exp(logBall + (k * Math.log(k) + logDeterminant) / 2);
}

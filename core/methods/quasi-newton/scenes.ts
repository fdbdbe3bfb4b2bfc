/** What each phase of a quasi-Newton step shows. */
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { dot, shifted, toArray, type Vector, zeros } from "../../linalg/vector.ts";
import { counted, numeral } from "../../numerals.ts";
import { arrow, cloud, ellipse, type Mark, path, point, type Scene } from "../scene.ts";
import type { BoxStep } from "./box-step.ts";
import type { Descent } from "./descent.ts";

/** In more variables the model's ellipse and the corners of the Cauchy path cost more than their shadows tell. */
const MOST_DRAWN = 30;

/** The model's contour through x. Its centre is the model's minimiser. */
function modelContour({ model, here: { x, gradient } }: Descent): Mark[] {
  const size = x.length;
  if (size > MOST_DRAWN || model.pairs === 0) return [];
  const step = zeros(size);
  model.newtonStep(gradient, step);
  const centre = shifted(x, 1, step);
  const depth = dot(gradient, step);
  const rows = toArray(x).map((_, i) => {
    const unit = zeros(size);
    unit[i] = depth;
    model.newtonStep(unit, step);
    return toArray(step);
  });
  const shape = new Matrix(rows);
  if (!rows.flat().every(Number.isFinite)) return [];
  const factor = new CholeskyDecomposition(shape.add(shape.transpose()).div(2));
  if (!factor.isPositiveDefinite()) return [];
  const axes = rows.map((_, i) => new Float64Array(factor.lowerTriangularMatrix.getColumn(i)));
  return [ellipse(centre, axes, { label: "model", tone: "ink" })];
}

function cauchyPath({ x, gradient }: Descent["here"], box: BoxStep): Vector[] {
  const { lower, upper } = box.bounds;
  const turns = x.length > MOST_DRAWN ? [] : box.breakpoints.times.filter((t) => t > 0 && t < box.cauchyTime).sort();
  const at = (t: number): Vector =>
    x.map((entry, i) => Math.min(Math.max(entry - t * gradient[i], lower[i]), upper[i]));
  return [x, ...toArray(turns).map(at), box.cauchy];
}

export function cauchyScene(descent: Descent, box: BoxStep): Scene {
  const { x, gradient } = descent.here;
  return {
    marks: [
      ...modelContour(descent),
      path(cauchyPath(descent.here, box), { tone: "gradient" }),
      point(box.cauchy, { label: "Cauchy point", tone: "gradient" }),
    ],
    numbers: { x_k: x, g_k: gradient, "x^c": box.cauchy, "\\text{pairs}": descent.model.pairs },
  };
}

export function aimScene(descent: Descent): Scene {
  const { box, direction, model } = descent;
  const { x, gradient } = descent.here;
  const numbers = { x_k: x, g_k: gradient, d_k: direction, "\\text{pairs}": model.pairs };
  if (!box) {
    const words = "With nothing learnt yet the model is a round bowl, so the direction is straight downhill.";
    return {
      marks: [...modelContour(descent), arrow(x, shifted(x, 1, direction), { label: "d", tone: "gradient" })],
      numbers,
      words: model.pairs === 0 ? words : undefined,
    };
  }
  const frozen = `The walls hold ${counted(box.model.heldCount, "variable")} of ${x.length}. The model is minimised over the rest.`;
  return {
    marks: [
      ...modelContour(descent),
      path(cauchyPath(descent.here, box), { tone: "muted", dashed: true }),
      arrow(box.cauchy, box.target, { tone: "gradient" }),
      point(box.target, { label: "x + d", tone: "gradient", hollow: true }),
    ],
    numbers,
    words: box.model.heldCount > 0 ? frozen : undefined,
  };
}

export function searchScene({ here, before, step, tried = [] }: Descent): Scene {
  const whole = "The whole step is good enough, so the search costs a single evaluation.";
  const searched = `The whole step would not do. After ${counted(tried.length, "trial")} the search takes ${numeral(step, 3)} times it.`;
  return {
    marks: [cloud(tried, { tone: "ink", hollow: true }), arrow(before.x, here.x, { tone: "gradient" })],
    numbers: { t: step, "x_{k+1}": here.x, "f(x_{k+1})": here.value },
    words: tried.length > 1 ? searched : step === 1 && tried.length === 1 ? whole : undefined,
  };
}

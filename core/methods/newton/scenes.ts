/** What a Newton iteration shows: the direction, the region that (M, nu) vouches for, and f between its envelopes. */
import { type Concordance, lowered, raised } from "../../concordance/calculus.ts";
import { envelopesAlong } from "../../concordance/envelopes.ts";
import { modulusOf } from "../../concordance/order.ts";
import { envelopeAt, reachOf } from "../../concordance/safe-step.ts";
import { hessianOf } from "../../functions/hessian.ts";
import { solveDense } from "../../linalg/symmetric-solve.ts";
import { dot, shifted, type Vector, zeros } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import { arrow, type Mark, point, polygon, type Scene } from "../scene.ts";
import type { NewtonState } from "./state.ts";

declare module "../run.ts" {
  interface RunDetails {
    /** How the constants were found, and what they are at the other usual order. */
    calculus: readonly string[];
    /** In the plane, the region about the last point in which full steps are proved to converge. */
    fullStepRegion: readonly Vector[];
  }
}

const RAYS = 48;
const rays = (): Vector[] =>
  Array.from({ length: RAYS }, (_, i) =>
    Float64Array.of(Math.cos((2 * Math.PI * i) / RAYS), Math.sin((2 * Math.PI * i) / RAYS)),
  );

/** The points at d = 1. d grows in proportion to the length of p, so one product finds each. */
function trustedRegion({ run: { x }, setting: { order, split } }: NewtonState): Mark[] {
  if (x.length !== 2 || !order || order.M === 0) return [];
  const image = zeros(2);
  const corners = rays().map((ray) => {
    split.smooth.hessianTimes(x, ray, image);
    return shifted(x, 1 / reachOf(order, 1, dot(ray, image)), ray);
  });
  return corners.every((corner) => corner.every(Number.isFinite)) ? [polygon(corners, { dashed: true })] : [];
}

export function newtonScenes(state: NewtonState): Record<"model" | "direction" | "step" | "move", () => Scene> {
  const { run, setting, direction } = state;
  const newtonPoint = (): Mark =>
    point(shifted(run.x, 1, direction), { label: "full step", hollow: true, tone: "ink" });
  let last: Scene & { from?: Vector } = {};
  return {
    model: () => ({
      marks: trustedRegion(state),
      numbers: { x_k: run.x, "F(x_k)": state.value, "\\nabla f": state.gradient },
    }),
    direction: () => ({
      marks: [...trustedRegion(state), arrow(run.x, shifted(run.x, 1, direction), { tone: "gradient" }), newtonPoint()],
      numbers: { p_k: direction, "\\lambda_k": state.decrement, ...(setting.order && { d_k: state.reach }) },
    }),
    step() {
      const envelopes = envelopesAlong(setting.split.smooth, run.x, direction, setting.order, state.step, 1);
      last = { marks: [...trustedRegion(state), newtonPoint()], details: { envelopes }, from: run.x.slice() };
      return {
        marks: [...(last.marks ?? []), point(shifted(run.x, state.step, direction), { hollow: true })],
        numbers: {
          "\\tau_k": state.step,
          ...(setting.order && {
            "\\tau_{\\text{safe}}": state.safe,
            "\\text{sure fall}": -envelopeAt(setting.order.nu, state.safe, state.promised, state.bend, state.reach),
          }),
        },
        details: last.details,
      };
    },
    move: () => ({
      marks: [...(last.marks ?? []), arrow(last.from ?? run.x, run.x, { tone: "gradient" })],
      numbers: { "x_{k+1}": run.x, "F(x_{k+1})": state.value, "\\lambda_{k+1}": state.decrement },
      details: last.details,
    }),
  };
}

/** The test of Theorem 4, which needs the true decrement. */
function existence(state: NewtonState, { M, nu }: Concordance): string[] {
  if (!state.setting.exact || !state.definite || M === 0 || nu < 2 || nu > 3) return [];
  const closeness = state.closeness(state.run.x, state.decrement);
  const measure = `At the last point $M\\lambda/\\sigma^{(3 - \\nu)/2}$ = ${numeral(closeness, 2)}`;
  return [
    closeness < 2 / (4 - nu)
      ? `${measure}. That is under $2/(4 - \\nu)$, so a unique minimiser exists.`
      : `${measure}, which is too large to prove that a minimiser exists.`,
  ];
}

export function calculusOf(state: NewtonState, order: Concordance): string[] {
  const { split } = state.setting;
  const L = split.smooth.curvature()?.L;
  const others =
    order.M > 0
      ? [order.nu < 3 && raised(order, 3, modulusOf(split.smooth)), order.nu > 2 && L && lowered(order, L)]
      : [];
  const conjugate =
    order.M > 0 && order.nu >= 3 ? [`The conjugate has the same $M$ at the order ${numeral(6 - order.nu, 4)}.`] : [];
  return [
    ...order.reasons,
    ...others.flatMap((other) => (other ? other.reasons.slice(-1) : [])),
    ...conjugate,
    ...existence(state, order),
  ];
}

export function fullStepRegion(state: NewtonState): Vector[] | undefined {
  const { run, setting } = state;
  const { smooth, prox } = setting.split;
  const [gradient, direction, hessian] = [zeros(2), zeros(2), zeros(4)];
  function inside(at: Vector): boolean {
    if (!Number.isFinite(smooth.gradient(at, gradient))) return false;
    hessianOf(smooth, at, hessian);
    if (!hessian.every(Number.isFinite) || solveDense(hessian, gradient, direction, true) !== "definite") return false;
    return state.fullStepIsSafe(at, Math.sqrt(dot(gradient, direction)));
  }
  if (run.x.length !== 2 || prox || !setting.order?.M || !inside(run.x)) return undefined;
  return rays().map((ray) => {
    let [near, far] = [0, 1e-6];
    while (far < 1e6 && inside(shifted(run.x, far, ray))) [near, far] = [far, 2 * far];
    for (let halvings = 0; halvings < 8; halvings++) {
      const middle = (near + far) / 2;
      if (inside(shifted(run.x, middle, ray))) near = middle;
      else far = middle;
    }
    return shifted(run.x, near, ray);
  });
}

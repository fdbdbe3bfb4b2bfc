/** The Lyapunov functions of inertia at every step (Fierro, Maulén, Peypouquet) and at every second one (Matsushita). */
import { contractionOf } from "../../analysis/splitting/regions.ts";
import { combine, type Vector, zeros } from "../../linalg/vector.ts";
import { MOST_VALUES, type MonitorType, type Setting } from "./monitor.ts";
import { at } from "./params.ts";

function squaredDistance({ operator, values }: Setting): (a: Vector, b: Vector) => number {
  const difference = zeros(operator.start.length);
  return (a, b) => operator.squared(at(values.step, 0), combine(difference, 1, a, -1, b));
}

/** The rate that the user's `contraction` gives, if any. */
function contracting({ run, values }: Setting): { xi: number; Q: number; inertia: number } | undefined {
  const { contraction, relaxation, inertia } = values;
  if (contraction === undefined) return undefined;
  const constant = typeof relaxation === "number" && typeof inertia === "number";
  const found = constant ? contractionOf(contraction, relaxation, inertia) : undefined;
  if (!found)
    run.warn(
      "The contraction gives no rate here: that needs a constant relaxation of at most 1, and a small constant inertia.",
    );
  return found && { ...found, inertia: at(inertia, 0) };
}

export const energy: MonitorType = {
  applies: ({ values }) => !values.alternate,
  begin(setting, fixedPoint) {
    const { run, operator } = setting;
    const squared = squaredDistance(setting);
    const rate = contracting(setting);
    const { xi, Q } = rate ?? { xi: 1, Q: 1 };
    const first = squared(operator.start, fixedPoint);
    const lyapunov = [first];
    let [now, away, excess] = [first, first, -Infinity];
    const boundAt = (k: number): number =>
      rate ? (first * (Q ** (k + 1) - rate.inertia ** (k + 1))) / (Q - rate.inertia) : NaN;
    run.series.energy = () => now;
    run.series.distance = () => away;
    if (rate) run.series.distanceBound = () => boundAt(run.k);
    return {
      observe({ before, state, step, inertia, relaxation }) {
        const eta = rate ? relaxation : relaxation / operator.limit(step);
        const [last, lastAway] = [now, away];
        away = squared(state, fixedPoint);
        now = away - inertia * lastAway + xi * (1 / eta - 1) * (1 - inertia) * squared(state, before);
        excess = Math.max(excess, (now - Q * last) / (first || 1));
        if (lyapunov.length < MOST_VALUES) lyapunov.push(now);
      },
      metrics: () => ({ lyapunov, lyapunovExcess: excess, ...(rate && { measured: away, bound: boundAt(run.k) }) }),
    };
  },
};

export const evenSteps: MonitorType = {
  applies: ({ values }) => values.alternate,
  begin(setting, fixedPoint) {
    const squared = squaredDistance(setting);
    const first = squared(setting.operator.start, fixedPoint);
    const lyapunov = [first];
    let [now, even, excess] = [first, first, -Infinity];
    setting.run.series.energy = () => even;
    setting.run.series.distance = () => now;
    return {
      observe({ k, state }) {
        now = squared(state, fixedPoint);
        if (lyapunov.length < MOST_VALUES) lyapunov.push(now);
        if (k % 2 === 0) return;
        excess = Math.max(excess, (now - even) / (first || 1));
        even = now;
      },
      metrics: () => ({ lyapunov, lyapunovExcess: excess }),
    };
  },
};

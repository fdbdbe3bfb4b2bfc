/** The Lyapunov functions behind `contraction-rate` and `sublinear-rate`, followed along a real run. */
import { contractionProof, sublinearProof } from "../../analysis/splitting/account.ts";
import { contractionRate, RATE_MARGIN } from "../../analysis/splitting/contraction.ts";
import { type Setting as Classes, isSplitting, settingOf, type Tuning } from "../../analysis/splitting/setting.ts";
import {
  carrierOf,
  type SublinearMeasure,
  sublinearAt,
  sublinearHolds,
  whyNoConstant,
} from "../../analysis/splitting/sublinear.ts";
import { distance, zeros } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import { classesOf } from "../splitting-rates/term-classes.ts";
import { MOST_VALUES, type MonitorType, type Setting } from "./monitor.ts";
import { at, type MonitorName } from "./params.ts";

declare module "../run.ts" {
  interface RunDetails {
    /** Which of these monitors the run followed. */
    rateMonitor: MonitorName;
  }
}

/** The class of the problem as its method takes it, or why there is none. */
function classesFor({ method, terms, run, values }: Setting): Classes | string {
  if (!isSplitting(method)) return "This monitor is for Douglas-Rachford, three-operator and forward-backward.";
  const slots = classesOf(terms, run.scope, values);
  if (!slots) return "This monitor needs convex terms.";
  const classes = settingOf(method, slots);
  return typeof classes === "string"
    ? "This monitor needs the smooth term's L. State it among the run's parameters."
    : classes;
}

const isPlain = ({ values }: Setting): boolean =>
  typeof values.step === "number" && values.inertia === 0 && values.anchor === 0;

const firstTuning = ({ values }: Setting): Tuning => ({
  step: at(values.step, 0),
  relaxation: at(values.relaxation, 0),
});

/** `holds` says whether the first step has a certificate. */
function monitorType(
  holds: (classes: Classes, tuning: Tuning) => boolean,
  begin: (setting: Setting, classes: Classes, fixedPoint: Float64Array) => ReturnType<MonitorType["begin"]>,
): MonitorType {
  return {
    applies(setting) {
      const classes = classesFor(setting);
      return typeof classes !== "string" && isPlain(setting) && holds(classes, firstTuning(setting));
    },
    begin(setting, fixedPoint) {
      const classes = classesFor(setting);
      if (typeof classes === "string") return void setting.run.warn(classes);
      if (!isPlain(setting))
        setting.run.warn(
          "The certificate assumes a constant step, no inertia and no anchor, so V may rise and there is no bound.",
        );
      return begin(setting, classes, fixedPoint);
    },
  };
}

/** The values of V, and its worst rise above what was promised. */
class Ledger {
  readonly values: number[];
  now: number;
  private excess = -Infinity;

  constructor(first: number) {
    this.values = [first];
    this.now = first;
  }

  enter(next: number, factor: number): void {
    this.excess = Math.max(this.excess, (next - factor * this.now) / (this.values[0] || 1));
    this.now = next;
    if (this.values.length < MOST_VALUES) this.values.push(next);
  }

  metrics(): Record<string, unknown> {
    return { lyapunov: this.values, lyapunovExcess: this.excess };
  }
}

const contracts = ({ rate, verified }: { rate: number; verified: boolean }): boolean =>
  verified && rate < 1 - RATE_MARGIN;

const distanceMonitor = monitorType(
  (classes, tuning) => contracts(contractionRate(classes, tuning)),
  (setting, classes, fixedPoint) => {
    const { run, operator } = setting;
    const ledger = new Ledger(distance(operator.start, fixedPoint) ** 2);
    let found = contractionRate(classes, firstTuning(setting));
    let bound = isPlain(setting) ? ledger.now : NaN;
    function checkRate(): void {
      if (contracts(found) || Number.isNaN(bound)) return;
      bound = NaN;
      run.warn(
        `This tuning has no linear rate on the problem's class (the best is ${numeral(found.rate)}), so there is no bound.`,
      );
    }
    checkRate();
    run.series.distance = run.series.measured = () => ledger.now;
    run.series.measuredBound = () => bound;
    run.details = () => ({ rateMonitor: "distance", ...(bound >= 0 && { proof: contractionProof(classes, found) }) });
    return {
      proves: bound >= 0 && typeof setting.values.relaxation === "number",
      observe({ state, relaxation }) {
        if (relaxation !== found.relaxation) found = contractionRate(classes, { step: found.step, relaxation });
        checkRate();
        bound *= found.rate ** 2;
        ledger.enter(distance(state, fixedPoint) ** 2, found.rate ** 2);
      },
      metrics: () => ({ ...ledger.metrics(), rate: found.rate, measured: ledger.now, ...(bound >= 0 && { bound }) }),
    };
  },
);

function budgetMonitor(measure: SublinearMeasure): MonitorType {
  return monitorType(
    (classes, tuning) => sublinearAt(classes, measure, tuning).theta > 0,
    (setting, classes, fixedPoint) => {
      const { run, operator, terms } = setting;
      const { y, z } = operator.outputs as NonNullable<typeof operator.outputs>;
      let found = sublinearAt(classes, measure, firstTuning(setting));
      const solution = zeros(fixedPoint.length);
      operator.read(found.step, fixedPoint, solution);
      const least = terms.value(solution);
      const gapAt = carrierOf(classes) === "first" ? z : y;
      const first = distance(operator.start, fixedPoint) ** 2;
      const ledger = new Ledger(first);
      let [away, spent, thetas, measured, covered] = [first, 0, 0, Infinity, isPlain(setting)];
      function checkConstant(): void {
        if (!covered || (found.theta > 0 && sublinearHolds(classes, measure, found))) return;
        covered = false;
        run.warn(`There is no bound on this problem's class. ${whyNoConstant(classes, measure, found.step)}`);
      }
      checkConstant();
      run.series.distance = () => away;
      run.series.spent = () => spent;
      run.series.measured = () => (measured < Infinity ? measured : NaN);
      run.series.measuredBound = () => (covered && thetas > 0 ? first / thetas : NaN);
      run.details = () => ({
        rateMonitor: measure,
        ...(covered && { proof: sublinearProof(classes, measure, found) }),
      });
      return {
        observe({ state, step, relaxation }) {
          if (relaxation !== found.relaxation || step !== found.step) {
            found = sublinearAt(classes, measure, { step, relaxation });
            checkConstant();
          }
          const error = measure === "function-gap" ? terms.value(gapAt) - least : (distance(z, y) / step) ** 2;
          measured = Math.min(measured, error);
          thetas += found.theta;
          spent += found.theta * error;
          away = distance(state, fixedPoint) ** 2;
          ledger.enter(away + spent, 1);
        },
        metrics: () => ({
          ...ledger.metrics(),
          rateConstant: found.theta,
          measured,
          ...(covered && { bound: first / thetas }),
        }),
      };
    },
  );
}

/** The strongest first. */
export const rateMonitors: Partial<Record<MonitorName, MonitorType>> = {
  distance: distanceMonitor,
  "function-gap": budgetMonitor("function-gap"),
  "gradient-norm": budgetMonitor("gradient-norm"),
};

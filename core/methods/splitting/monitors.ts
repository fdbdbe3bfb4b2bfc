import type { Steps } from "../step.ts";
import { energy, evenSteps } from "./inertial-monitors.ts";
import { type Monitor, type MonitorType, referencePoint, type Setting } from "./monitor.ts";
import { at, type MonitorName } from "./params.ts";
import { rateMonitors } from "./rate-monitors.ts";

/** The strongest first. */
const TYPES: Partial<Record<MonitorName, MonitorType>> = { ...rateMonitors, "even-steps": evenSteps, energy };

/** The monitor that the run names, or with `certify` the strongest that applies. */
export function* monitorOf(setting: Setting): Steps<never, Monitor | undefined> {
  const { run, operator, values } = setting;
  const { monitor, certify, fixedPoint } = values;
  const type = monitor
    ? TYPES[monitor]
    : certify
      ? Object.values(TYPES).find((each) => each.applies(setting))
      : undefined;
  if (!type) return undefined;
  if (fixedPoint) return type.begin(setting, new Float64Array(fixedPoint));
  if (setting.terms.apart() !== undefined) {
    run.warn("There is no fixed point to measure a Lyapunov function from.");
    return undefined;
  }
  const { point, settled } = yield* referencePoint(operator, at(values.step, 0));
  if (!settled) run.warn("The search for a fixed point did not settle, so the Lyapunov function may rise.");
  return type.begin(setting, point);
}

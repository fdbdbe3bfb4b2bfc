/** What a convergence plot can show, and the stretch of axis that shows it best. */
import type { Axis } from "../../plot/Axes.tsx";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import type { View } from "../../state/view.ts";

export interface Measure {
  readonly label: string;
  readonly caption: string;
  readonly log: boolean;
  of(run: RunOutcome): Float64Array;
}

/** How far above its first value the axis follows a run that is blowing up. */
const HEADROOM = { log: 1e3, linear: 3 };
/** On a log axis nothing is shown this far below the top: it would be rounding. */
const DEPTH = 1e-22;
const SHALLOWEST = 1e-4;

const finiteRange = (values: Float64Array, above = -Infinity): [number, number] =>
  values.reduce<[number, number]>(
    (range, value) => {
      if (value > above && value < Infinity)
        [range[0], range[1]] = [Math.min(range[0], value), Math.max(range[1], value)];
      return range;
    },
    [Infinity, -Infinity],
  );

const isSteady = (run: RunOutcome): boolean => run.result?.status !== "diverged";

/** The least value known: the optimum, or else the best that a run which stayed finite reached. */
function floorOf({ plan, runs }: Outcome): number {
  const reached = runs
    .filter((run) => isSteady(run) && run.lastTick >= 0)
    .map((run) => finiteRange(run.trace.columns.value)[0]);
  return plan.problem.optimum?.value ?? Math.min(...reached);
}

export function measureOf(outcome: Outcome, name: NonNullable<View["measure"]>): Measure {
  const floor = floorOf(outcome);
  if (name === "residual") {
    const caption =
      "What each method compares with the tolerance: the gradient's length, or on a set the Frank-Wolfe gap.";
    return { label: "stopping measure", caption, log: true, of: (run) => run.trace.columns.residual };
  }
  if (name === "value" || !Number.isFinite(floor)) {
    return {
      label: "value f",
      caption: "The objective along each run.",
      log: false,
      of: (run) => run.trace.columns.value,
    };
  }
  const known = outcome.plan.problem.optimum !== undefined;
  return {
    label: known ? "f − f*" : "f − best seen",
    caption: `How far each run is above ${known ? "the optimum" : "the best value seen"}. A straight line is a steady rate.`,
    log: true,
    of: (run) => run.trace.columns.value.map((value) => value - floor),
  };
}

/** An axis that holds the steady runs whole, and only the beginning of one that blows up. */
export function axisFor(
  { label, log }: Pick<Measure, "label" | "log">,
  curves: readonly { run: RunOutcome; ys: Float64Array }[],
): Axis {
  const ranges = curves.map(({ run, ys }) => {
    const first = ys.find((value) => Number.isFinite(value) && (!log || value > 0)) ?? NaN;
    const [low, high] = finiteRange(ys, log ? 0 : -Infinity);
    const reach = HEADROOM.linear * Math.max(Math.abs(first), 1);
    if (log) return [low, Math.min(high, first * (isSteady(run) ? HEADROOM.log ** 2 : HEADROOM.log))];
    return [
      isSteady(run) ? low : Math.max(low, first - reach),
      Math.min(high, first + Math.max(reach, isSteady(run) ? first - low : 0)),
    ];
  });
  const usable = ranges.filter(([low, high]) => low <= high);
  const [low, high] = [Math.min(...usable.map((range) => range[0])), Math.max(...usable.map((range) => range[1]))];
  if (usable.length === 0) return { label, log, domain: log ? [0.1, 10] : [-1, 1] };
  // An exact 0 is drawn on the floor, which must then lie well below the other values for the fall to show.
  const floor = curves.some(({ ys }) => ys.includes(0)) ? Math.min(low, high * SHALLOWEST) : low;
  if (log) return { label, log, domain: [Math.max(floor, high * DEPTH, 1e-300) / 2, Math.min(high, 1e300) * 2] };
  const pad = high - low > 1e-12 * Math.abs(high) ? 0.06 * (high - low) : Math.max(1, 0.1 * Math.abs(high));
  return { label, domain: Number.isFinite(high - low + 2 * pad) ? [low - pad, high + pad] : [-1, 1] };
}

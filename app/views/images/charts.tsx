/** The curves under the pictures. */
import { type ReactNode, useMemo } from "react";
import { psnr } from "../../../core/images/picture.ts";
import { distance } from "../../../core/linalg/vector.ts";
import { Select } from "../../controls/Select.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { usePaneSetting } from "../../state/lab.ts";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import { curveOf, ITERATION } from "../run/curves.ts";
import { History } from "../run/History.tsx";
import { axisFor, type Measure, measureOf } from "../run/measures.ts";
import { alongRun, iterateOf } from "./iterates.ts";

interface Props {
  readonly outcome: Outcome;
}

const begun = ({ runs }: Outcome): RunOutcome[] => runs.filter(({ trace }) => trace.points.tick.length > 0);

const MEASURES = { objective: "Objective", psnr: "PSNR", distance: "Distance" };

function measureNamed(name: string, outcome: Outcome): Measure {
  const original = outcome.plan.problem.truth;
  if (name === "psnr" && original) {
    const caption = "How near the original each run is. 20 dB more is a tenth of the error.";
    return { label: "PSNR (dB)", caption, log: false, of: (run) => alongRun(run, (x) => psnr(x, original)) };
  }
  if (name === "distance") {
    const of = (run: RunOutcome): Float64Array => {
      const last = iterateOf(run, run.trace.points.tick.length - 1);
      return alongRun(run, (x) => distance(x, last) || NaN);
    };
    return { label: "distance to the end", caption: "How far each run is from its own last picture.", log: true, of };
  }
  return { ...measureOf(outcome, "gap"), caption: "The misfit plus the penalty, above the least seen." };
}

export function ProgressPane({ outcome }: Props): ReactNode {
  const palette = usePalette();
  const { truth } = outcome.plan.problem;
  const [chosen, choose] = usePaneSetting<string>("restoring", "objective");
  const { curves, y, caption } = useMemo(() => {
    const measure = measureNamed(chosen, outcome);
    const measured = begun(outcome).map((run) => ({ run, ys: measure.of(run) }));
    const axis = axisFor(measure, measured);
    const best = Math.max(
      ...measured.map(({ ys }) => ys.reduce((most, at) => (at > most && at < Infinity ? at : most), 0)),
    );
    // The usual axis takes a value that rises for one that blows up.
    const rising = { ...axis, domain: [0, Math.max(1, 1.08 * best)] as const };
    return {
      curves: measured.map(({ run, ys }) => curveOf(run, ys, axis.domain[0], palette)),
      y: measure.log ? axis : rising,
      caption: measure.caption,
    };
  }, [outcome, chosen, palette]);
  const options = Object.entries(MEASURES).filter(([name]) => truth || name !== "psnr");
  return (
    <Pane
      title="Progress"
      caption={caption}
      low
      tools={<Select name="Measure" value={chosen} options={options} onChange={choose} />}
    >
      <History outcome={outcome} curves={curves} x={ITERATION} y={y} />
    </Pane>
  );
}

export function ResidualPane({ outcome }: Props): ReactNode {
  const palette = usePalette();
  const { curves, y } = useMemo(() => {
    const squares = begun(outcome).map((run) => {
      const { fixedPointResidual, residual } = run.trace.columns;
      return { run, ys: (fixedPointResidual ?? residual).map((length) => length * length) };
    });
    const scaled = squares.map(({ run, ys }) => ({
      run,
      ys: ys.map((square, row) => square * run.trace.columns.iteration[row] || NaN),
    }));
    const axis = axisFor({ label: "squared residual", log: true }, [...squares, ...scaled]);
    const line = ({ run, ys }: (typeof squares)[number]) => curveOf(run, ys, axis.domain[0], palette);
    const thin = scaled.map((each, i) => ({
      ...line(each),
      run: undefined,
      width: 0.8,
      label: i === 0 ? "× k" : undefined,
    }));
    return { curves: [...squares.map(line), ...thin], y: axis };
  }, [outcome, palette]);
  return (
    <Pane
      title="Residual"
      caption="Its square, and thinly $k$ times that. Where the thin line falls, the rate beats $1/k$."
      low
    >
      <History outcome={outcome} curves={curves} x={ITERATION} y={y} />
    </Pane>
  );
}

import { least, range } from "d3";
import { type ReactNode, useMemo } from "react";
import { moveCircles, rotationRate } from "../../../core/analysis/splitting/rotations.ts";
import { stepRange } from "../../../core/analysis/splitting/setting.ts";
import type { RateCurve } from "../../../core/methods/splitting-rates/contraction-rate.ts";
import { brief } from "../../controls/numbers.ts";
import type { Axis } from "../../plot/Axes.tsx";
import type { Point } from "../../plot/area.ts";
import { COLOUR_BAR_MARGIN } from "../../plot/ColourBar.tsx";
import { Curves } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import { runSubject } from "../../prove/actions.ts";
import type { Answer } from "../../state/outcome.ts";
import { useSettled } from "../../state/use-settled.ts";
import { Cloud, WorstStepPane } from "./Cloud.tsx";
import { LevelMap, placesOn, Spots } from "./LevelMap.tsx";
import { retune, type Tuned, useTuned } from "./tuning.ts";

const RELAXATIONS: Axis = { domain: [0, 3], label: "relaxation λ" };
const RIM_POINTS = 16;
const BANDS = 10;

function RateCurvePane({ curve, tuning, run, rate }: Tuned & { curve: RateCurve; rate: number }): ReactNode {
  const palette = usePalette();
  const { steps, rates, rotations } = curve;
  const curves = useMemo(
    () => [
      { xs: steps, ys: rotations, colour: palette.ink, width: 1.3, dash: [5, 4] },
      { xs: steps, ys: rates, colour: palette.run(run.index), width: 3.5 },
    ],
    [steps, rates, rotations, palette, run.index],
  );
  const lowest = Math.min(...rates, 0.9);
  return (
    <Pane
      title="Rate against the step"
      caption="Solid is what the program proves, and dashed is what rotations attain. Where they meet the rate is exact. Click to choose a step."
    >
      <Plot
        x={{ domain: [steps[0], steps[steps.length - 1]], label: "step α", log: true }}
        y={{ domain: [Math.max(0, lowest - 0.15 * (1 - lowest)), 1 + 0.15 * (1 - lowest)], label: "rate ρ" }}
        grid
      >
        <Curves curves={curves} />
        <Spots spots={[{ at: [tuning.step, rate], text: shown(rate, 4), dot: true, towards: [0, 1] }]} />
        <Pointer describe={([step]) => `step ${shown(step, 3)}`} onPick={([step]) => retune({ step: brief(step) })} />
      </Plot>
    </Pane>
  );
}

function RateMap({ setting, tuning, run, outcome }: Tuned & { readonly outcome: Answer }): ReactNode {
  const { x, columns, levels, best } = useMemo(() => {
    const axis: Axis = { domain: stepRange(setting), label: "step α", log: true };
    const [steps, relaxations] = [placesOn(axis), placesOn(RELAXATIONS)];
    const rates = steps.map((step) => {
      const circles = moveCircles(setting, step, RIM_POINTS);
      return relaxations.map((relaxation) => rotationRate(circles, relaxation));
    });
    const cells = rates.flatMap((column, i) =>
      column.map((rate, j) => ({ rate, at: [steps[i], relaxations[j]] as Point })),
    );
    const lowest = least(cells, ({ rate }) => rate) ?? cells[0];
    const bands = range(BANDS + 1).map((i) => 1 - ((1 - lowest.rate) * i) / BANDS);
    return { x: axis, columns: rates, levels: bands, best: lowest };
  }, [setting]);
  const describe = ([step, relaxation]: Point): string =>
    `step ${shown(step, 3)}, relaxation ${shown(relaxation, 3)}\nρ = ${shown(rotationRate(moveCircles(setting, step, RIM_POINTS), relaxation), 3)}`;
  const runAt = ([step, relaxation]: Point): void =>
    runSubject(outcome, false, { step: brief(step), relaxation: brief(Math.max(relaxation, 0.01)) });
  return (
    <Pane
      title="Rate map"
      caption="The cloud's radius at every tuning, coloured where it is below 1. Click to run the method there, under its certificate."
    >
      {best.rate < 1 - 1e-9 ? (
        <Plot x={x} y={RELAXATIONS} margin={{ right: COLOUR_BAR_MARGIN }}>
          <LevelMap columns={columns} levels={levels} label="rate ρ" />
          <Spots
            spots={[
              {
                at: [tuning.step, tuning.relaxation],
                text: "this tuning",
                dot: true,
                colour: runColour(run.index),
                towards: [0, 1],
              },
              { at: best.at, text: "best", dot: true },
            ]}
          />
          <Pointer describe={describe} onPick={runAt} />
        </Plot>
      ) : (
        <Blank>No tuning has a rate below 1 on this class.</Blank>
      )}
    </Pane>
  );
}

export default function ContractionPanes({ outcome: latest }: { readonly outcome: Answer }): ReactNode {
  const outcome = useSettled(latest);
  const tuned = useTuned(outcome);
  if (typeof tuned === "string") return <Blank>{tuned}</Blank>;
  const rate = tuned.run.result?.value;
  const found = tuned.run.details?.contraction;
  if (!found || typeof rate !== "number") return <Blank>There is no rate to draw.</Blank>;
  return (
    <>
      <Cloud {...tuned} rate={rate} />
      <RateMap {...tuned} outcome={outcome} />
      <WorstStepPane worst={found.worst} rate={rate} run={tuned.run.index} />
      <RateCurvePane {...tuned} curve={found.curve} rate={rate} />
    </>
  );
}

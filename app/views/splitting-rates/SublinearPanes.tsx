import { range } from "d3";
import { type ReactNode, useMemo } from "react";
import { relaxationLimit } from "../../../core/analysis/splitting/setting.ts";
import {
  carrierOf,
  type SublinearMeasure,
  sublinearAt,
  sublinearRate,
} from "../../../core/analysis/splitting/sublinear.ts";
import { brief } from "../../controls/numbers.ts";
import type { Axis } from "../../plot/Axes.tsx";
import { COLOUR_BAR_MARGIN } from "../../plot/ColourBar.tsx";
import { Curves } from "../../plot/Curves.tsx";
import { Handle } from "../../plot/Handle.tsx";
import { shown } from "../../plot/labels.ts";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import type { Answer } from "../../state/outcome.ts";
import { useSettled } from "../../state/use-settled.ts";
import { LevelMap, placesOn, type Spot, Spots } from "./LevelMap.tsx";
import { retune, type Tuned, useTuned } from "./tuning.ts";

type Props = Tuned & { readonly measure: SublinearMeasure };

const RELAXATIONS: Axis = { domain: [0, 2.1], label: "relaxation λ" };
const BANDS = 10;

function ThetaMap({ setting, tuning, measure }: Props): ReactNode {
  const palette = usePalette();
  const { L } = setting.smooth;
  const { x, columns, levels, lines, spots } = useMemo(() => {
    const widest = L > 0 ? 4.2 / L : 10 / (measure === "function-gap" ? setting[carrierOf(setting)].L || 1 : 1);
    const axis: Axis = { domain: [0, widest], label: "step α" };
    const thetas = placesOn(axis).map((step) =>
      placesOn(RELAXATIONS).map(
        (relaxation) => sublinearAt(setting, measure, { step, relaxation }).theta || -Number.EPSILON,
      ),
    );
    const best = sublinearRate(setting, measure, L > 0 ? {} : { step: widest });
    const edge = { xs: [0, widest], ys: [2, relaxationLimit(setting, widest)], colour: palette.ink, width: 1.5 };
    const family = L > 0 && measure === "gradient-norm";
    const named: Spot[] = [
      { at: [best.step, best.relaxation], text: `best: ${shown(best.theta, 3)}`, dot: true, towards: [1, 1] },
      { at: [1.5 / L, 0.5], text: `published: ${shown(27 / (32 * L * L), 3)}`, dot: true, towards: [-1, 1] },
      { at: [0.5 / L, 1.45], text: "α = (2 − λ)/L", towards: [-1, 1] },
    ];
    return {
      x: axis,
      columns: thetas,
      levels: range(BANDS + 1).map((i) => (best.theta * i) / BANDS),
      lines: family
        ? [edge, { xs: [0, 2 / L], ys: [2, 0], colour: palette.surface, width: 1.5, dash: [5, 4] }]
        : [edge],
      spots: named.slice(0, family ? 3 : L > 0 ? 1 : 0),
    };
  }, [setting, measure, L, palette]);
  const caption =
    L > 0
      ? "There is a bound inside the triangle $\\lambda < 2 - \\alpha L/2$, and brighter is better. Drag the point."
      : "With no gradient step, $\\theta$ rises with the step for ever. But the fixed point moves away too, so the bound does have a best step.";
  return (
    <Pane title="The constant at every tuning" caption={caption} wide>
      <Plot x={x} y={RELAXATIONS} margin={{ right: COLOUR_BAR_MARGIN }}>
        <LevelMap columns={columns} levels={levels} label="θ" />
        <Curves curves={lines} />
        <Spots spots={spots} />
        <Handle
          name="Step and relaxation"
          at={[tuning.step, tuning.relaxation]}
          onMove={([step, relaxation]) => step > 0 && relaxation > 0 && retune({ step, relaxation })}
        />
      </Plot>
    </Pane>
  );
}

function ThetaCurve({ setting, tuning: { step, relaxation }, measure, run }: Props): ReactNode {
  const palette = usePalette();
  const curves = useMemo(() => {
    const xs = range(211).map((i) => i / 100);
    const ys = xs.map((each) => sublinearAt(setting, measure, { step, relaxation: each }).theta);
    return [{ xs, ys, colour: palette.run(run.index) }];
  }, [setting, measure, step, palette, run.index]);
  const spot = (at: number, text: string): Spot => ({
    at: [at, sublinearAt(setting, measure, { step, relaxation: at }).theta],
    text,
    dot: true,
  });
  const best = sublinearRate(setting, measure, { step });
  const spots = [spot(best.relaxation, `best at ${shown(best.relaxation, 4)}`)];
  if (setting.type === "douglas-rachford" && measure === "function-gap") {
    // Formula (44) of Seidman, Fazlyab, Preciado and Pappas, from a Taylor expansion.
    const reach = step * setting[carrierOf(setting)].L;
    const estimate = (2 / 3) * (2 - reach + Math.sqrt(1 - reach + reach * reach));
    spots.push({
      ...spot(estimate, `published rule: ${shown(estimate, 4)}`),
      colour: "var(--muted)",
      towards: [-1, 1],
    });
  }
  spots.push({ ...spot(relaxation, "this tuning"), colour: runColour(run.index), towards: [0, 1] });
  return (
    <Pane
      title="The constant against the relaxation"
      caption="At the present step. Click to choose a relaxation."
      wide
      low
    >
      <Plot x={RELAXATIONS} y={{ domain: [0, 1.3 * best.theta || 1], label: "θ" }} grid>
        <Curves curves={curves} />
        <Spots spots={spots} />
        <Pointer onPick={([picked]) => picked > 0 && retune({ relaxation: brief(picked) })} />
      </Plot>
    </Pane>
  );
}

export default function SublinearPanes({ outcome: latest }: { readonly outcome: Answer }): ReactNode {
  const outcome = useSettled(latest);
  const tuned = useTuned(outcome);
  if (typeof tuned === "string") return <Blank>{tuned}</Blank>;
  const measure = outcome.plan.problem.measure as SublinearMeasure;
  if (measure === "function-gap" && tuned.setting[carrierOf(tuned.setting)].L === Infinity)
    return <Blank>{tuned.run.result?.message} The gradient can still be measured.</Blank>;
  return (
    <>
      <ThetaMap {...tuned} measure={measure} />
      <ThetaCurve {...tuned} measure={measure} />
    </>
  );
}

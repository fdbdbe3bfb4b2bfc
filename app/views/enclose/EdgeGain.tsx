import { range } from "d3";
import { type ReactNode, useMemo } from "react";
import { gainAlong } from "../../../core/methods/cylinder/edge.ts";
import type { Choice } from "../../../core/methods/cylinder/scenes.ts";
import { useArea } from "../../plot/area.ts";
import { Curves } from "../../plot/Curves.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { PointLabels } from "../../plot/PointLabels.tsx";
import { usePalette } from "../../plot/palette.ts";
import { useFocus, useOutcome } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { STEP_COLOURS } from "./dots.ts";
import { type Props, useEnclosure } from "./use-enclosure.ts";

const SAMPLES = 80;
/** Where a step that has no end is cut off. */
const FAR_STEP = 20;

function Chosen({
  step,
  gain,
  text,
  colour,
}: Record<"step" | "gain", number> & Record<"text" | "colour", string>): ReactNode {
  const area = useArea();
  const at = [area.x(step), area.y(gain)] as const;
  return (
    <SvgLayer spill>
      <line className="cursor" x1={area.x(0)} x2={area.x(0)} y2={area.height} />
      <circle cx={at[0]} cy={at[1]} r={5} fill={colour} />
      <PointLabels labels={[{ text, at, colour }]} within={area} />
    </SvgLayer>
  );
}

function Gain({ choice, run }: { readonly choice: Choice; readonly run: number }): ReactNode {
  const palette = usePalette();
  const picture = useMemo(() => {
    const { edge } = choice;
    if (!edge) return undefined;
    const step = choice.step === Infinity ? FAR_STEP : choice.step;
    const gain = gainAlong(edge, step);
    const ends = [-0.4 * step, choice.step === Infinity ? step : 2.2 * step];
    const [low, high] = [Math.max(Math.min(...ends), -edge.room), Math.max(...ends)];
    const xs = range(SAMPLES + 1).map((i) => low + (i * (high - low)) / SAMPLES);
    const curves = [{ xs, ys: xs.map((each) => gainAlong(edge, each)), colour: palette.run(run) }];
    return gain > 0 ? { step, gain, curves, domain: [low - (high - low) / 20, high] as const } : undefined;
  }, [choice, palette, run]);
  if (!choice.edge) return <Blank>This step changes what pins the axis, and needs no search.</Blank>;
  if (!picture) return <Blank>There is nothing left to gain.</Blank>;
  const { step, gain, curves, domain } = picture;
  const text = choice.step === Infinity ? "λ = ∞" : choice.type;
  return (
    <Plot
      x={{ domain, label: `λ, for point ${choice.point + 1}` }}
      y={{ domain: [-0.6 * gain, 1.5 * gain], label: "gain" }}
      margin={{ right: 24 }}
    >
      <Curves curves={curves} />
      <Chosen step={step} gain={gain} text={text} colour={palette[STEP_COLOURS[choice.type]]} />
    </Plot>
  );
}

/** ln det K along the edge of the simplex that the step on show takes. */
export function EdgeGain({ outcome }: Props): ReactNode {
  const { index, lastTick } = useFocus(outcome);
  const { tick } = useMoment(outcome);
  const held = useEnclosure(outcome)?.choice;
  const coming = useOutcome(
    ({ frames }) => frames[index]?.[Math.max(1, Math.min(tick, lastTick))]?.at(-1)?.details?.enclosure?.choice,
  );
  const choice = coming ?? held;
  return (
    <Pane
      title="Line search"
      caption="The gain in $\ln\det K$ as one weight changes. A drop stops where the weight runs out."
      low
    >
      {choice ? <Gain choice={choice} run={index} /> : <Blank>No step is on show.</Blank>}
    </Pane>
  );
}

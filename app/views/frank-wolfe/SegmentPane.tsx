/** f along the segment of the step on show, with the parabolas that its rule tried. */
import { type ReactNode, useMemo } from "react";
import type { Section } from "../../../core/methods/frank-wolfe/scenes.ts";
import { isInside, pixelsOf, useArea } from "../../plot/area.ts";
import { type Curve, Curves } from "../../plot/Curves.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { type Label, PointLabels } from "../../plot/PointLabels.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useStepDetail } from "../run/use-step-detail.ts";

/** Rejected parabolas beyond these few would only crowd the picture. */
const MOST_PARABOLAS = 4;

function Points({ section: { chosen, values }, run }: { readonly section: Section; readonly run: number }): ReactNode {
  const area = useArea();
  const place = (step: number, value: number) => {
    const at = pixelsOf(area, step, value - values[0]);
    return at && isInside(area, at) ? at : undefined;
  };
  const at = place(chosen.step, chosen.value);
  const tried = chosen.trials
    .filter(({ accepted }) => !accepted)
    .flatMap(({ step, value, bend }) => {
      const where = place(step, value);
      return where ? [{ where, rejected: bend !== undefined }] : [];
    });
  const last = tried.findLast(({ rejected }) => rejected);
  const labels: Label[] = [
    ...(at ? [{ text: "the step", at, colour: runColour(run), towards: [0, 1] as const }] : []),
    ...(last ? [{ text: "rejected", at: last.where, colour: "var(--bad)" }] : []),
  ];
  return (
    <SvgLayer spill>
      {tried.map(({ where, rejected }, i) => (
        <circle key={i} cx={where[0]} cy={where[1]} r={3} fill={rejected ? "var(--bad)" : "var(--muted)"} />
      ))}
      {at && <Marker run={run} at={at} />}
      <PointLabels labels={labels} within={area} />
    </SvgLayer>
  );
}

function Chart({ section, run }: { readonly section: Section; readonly run: number }): ReactNode {
  const palette = usePalette();
  const { curves, low, high } = useMemo(() => {
    const { steps: xs, values, descent, chosen } = section;
    const changes = values.map((value) => value - values[0]);
    const parabolas = chosen.trials.slice(-MOST_PARABOLAS).flatMap(({ bend, accepted }): Curve[] =>
      bend === undefined
        ? []
        : [
            {
              xs,
              ys: xs.map((t) => t * ((bend * t) / 2 - descent)),
              colour: accepted ? palette.run(run) : palette.bad,
              width: accepted ? 1.8 : 1.1,
              dash: [5, 3],
            },
          ],
    );
    const least = Math.min(...changes.filter(Number.isFinite), -(descent * chosen.step) / 2);
    const depth = -least || 1;
    const top = Math.min(Math.max(0, ...changes.filter(Number.isFinite)), 3 * depth);
    return {
      curves: [{ xs, ys: changes, colour: palette.ink, label: "f" }, ...parabolas],
      low: least - 0.7 * depth,
      high: top + 0.3 * depth,
    };
  }, [section, run, palette]);
  return (
    <Plot
      x={{ domain: [0, section.steps.at(-1) || 1], label: "step t" }}
      y={{ domain: [low, high], label: "change in f" }}
      margin={{ right: 22, left: 68 }}
      grid
    >
      <Curves curves={curves} room={22} />
      <Points section={section} run={run} />
    </Plot>
  );
}

export function SegmentPane({ outcome, low }: { readonly outcome: Outcome; readonly low?: boolean }): ReactNode {
  const { index, lastTick, result } = useFocus(outcome);
  const section = useStepDetail(outcome, "section");
  const trial = section?.chosen.trials[0];
  const caption =
    section?.chosen.step === 0 && !trial
      ? "The point is stationary: no direction into the set goes downhill, so there is no step."
      : trial?.bend
        ? "A parabola passes if it is above $f$ at its own lowest point. That point is the step."
        : trial
          ? "Dots are the steps that the rule looked at."
          : "The objective on the way from $x_k$, and the step that was taken.";
  return (
    <Pane title="Along the segment" caption={caption} low={low}>
      {section ? (
        <Chart section={section} run={index} />
      ) : (
        <Blank>{lastTick < 1 ? result?.message : "This method takes no step along a segment here."}</Blank>
      )}
    </Pane>
  );
}

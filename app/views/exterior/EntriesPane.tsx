import { color } from "d3";
import { type ReactNode, useMemo } from "react";
import { largestSize } from "../../../core/linalg/vector.ts";
import { useArea } from "../../plot/area.ts";
import { shown } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { usePalette } from "../../plot/palette.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { type Answer, useAnswers } from "./answers.ts";
import { Stems } from "./Stems.tsx";

const MOST_MARKERS = 200;

const supportOf = (x: ArrayLike<number>): number[] =>
  Array.from(x, (entry, i) => (entry === 0 ? -1 : i))
    .filter((i) => i >= 0)
    .slice(0, MOST_MARKERS);

function Chosen({ answers, truth }: { readonly answers: Answer[]; readonly truth: readonly number[] }): ReactNode {
  const area = useArea();
  const palette = usePalette();
  const slot = area.x(2) - area.x(1);
  const apart = Math.min(9, slot / answers.length);
  return (
    <SvgLayer>
      <line x2={area.width} y1={area.y(0)} y2={area.y(0)} stroke={palette.muted} />
      {supportOf(truth).map((i) => (
        <rect
          key={i}
          x={area.x(i + 0.55)}
          y={area.y(truth[i]) - 1}
          width={0.9 * slot}
          height={2.5}
          fill={palette.ink}
        />
      ))}
      {answers
        .toReversed()
        .flatMap(({ run, x }, place) =>
          supportOf(x).map((i) => (
            <Marker
              key={`${run.index} ${i}`}
              run={run.index}
              at={[area.x(i + 1) + apart * ((answers.length - 1) / 2 - place), area.y(x[i])]}
              size={60}
            />
          )),
        )}
    </SvgLayer>
  );
}

/** The entries of the point that the focused run steers, and those that each run has chosen. */
export function EntriesPane({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const palette = usePalette();
  const focus = useFocus(outcome);
  const answers = useAnswers(outcome);
  const { dimension, truth } = outcome.plan.problem;
  const steered = useMoment(outcome).frame?.details?.exterior?.point ?? answers[0]?.x ?? [];
  const reach = useMemo(() => {
    const ends = outcome.runs.map(({ trace }) => largestSize(trace.points.x.slice(-dimension)));
    return 1.2 * Math.max(largestSize(new Float64Array(truth ?? [])), ...ends.filter(Number.isFinite)) || 1;
  }, [outcome, dimension, truth]);
  const faded = (colour: string): string => String(color(colour)?.copy({ opacity: 0.45 }));
  return (
    <Pane
      title="Entries"
      caption={`Bars: the point before it is put in the set, with the surplus in grey. Markers: each run's answer.${truth ? " Dashes: the truth." : ""}`}
      wide
    >
      <Plot
        x={{ domain: [0.4, dimension + 0.6], label: "entry", whole: true }}
        y={{ domain: [-reach, reach], label: "value" }}
      >
        <Stems heights={steered} colourOf={(i) => faded(answers[0]?.x[i] ? palette.run(focus.index) : palette.muted)} />
        <Chosen answers={answers} truth={truth ?? []} />
        <Pointer describe={([at]) => `entry ${Math.round(at)}: ${shown(steered[Math.round(at) - 1], 3)}`} />
      </Plot>
    </Pane>
  );
}

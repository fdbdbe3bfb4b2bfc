/** Projective splitting in one variable, where the pairs (z, w) are a plane. */
import { type ReactNode, useMemo } from "react";
import type { Fence } from "../../../core/methods/projective/scenes.ts";
import { type Area, useArea } from "../../plot/area.ts";
import { type Curve, Curves } from "../../plot/Curves.tsx";
import { Handle } from "../../plot/Handle.tsx";
import { shownPoint } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import { setView } from "../../state/lab.ts";
import { type Outcome, useFocus, useOutcome } from "../../state/outcome.ts";
import { adjustProblem } from "../../state/problem-edits.ts";
import { useMoment } from "../../state/transport.ts";
import { Journeys } from "../run/Journeys.tsx";
import { showWindow } from "../run/MapTools.tsx";
import { useWindow } from "./frame.ts";
import { asPoint } from "./StatePlane.tsx";

const OLD_FENCES = 8;

/** The side of a fence that holds no solution, as far as the picture reaches. */
function barredSide({ x, y }: Area, { u, v, level }: Fence): string {
  const length = Math.hypot(u, v);
  if (!(length > 0)) return "";
  const reach = 4 * Math.max(...x.domain().map(Math.abs), ...y.domain().map(Math.abs));
  const corner = (along: number, out: number): string => {
    const away = level / length + out * reach;
    return `${x((u * away - v * along * reach) / length)},${y((v * away + u * along * reach) / length)}`;
  };
  return [corner(-1, 0), corner(1, 0), corner(1, 2), corner(-1, 2)].join(" ");
}

function Layers({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const area = useArea();
  const palette = usePalette();
  const focus = useFocus(outcome);
  const { frame, tick } = useMoment(outcome);
  const frames = useOutcome((state) => state.frames[focus.index]);
  const graphs = focus.details?.graphs;
  const curves = useMemo(
    () =>
      (graphs ?? []).map((graph, i): Curve => {
        const [xs, ys] = [0, 1].map((axis) => graph.filter((_, at) => at % 2 === axis));
        return {
          xs,
          ys,
          colour: i === 0 ? palette.ink : palette.good,
          width: 2,
          label: i === 0 ? "−w is a slope of g" : "w is a slope of f",
        };
      }),
    [graphs, palette],
  );
  const journeys = useMemo(
    () =>
      outcome.runs.flatMap((run) => {
        const { columns, points } = run.trace;
        return columns.dual ? [{ run, ticks: columns.tick, xs: points.x, ys: columns.dual }] : [];
      }),
    [outcome.runs],
  );
  // The journeys name the start and the optimum, which here are pairs.
  const paired = useMemo(() => {
    const start = Float64Array.of(outcome.plan.problem.start[0], focus.trace.columns.dual[0]);
    return { ...outcome, plan: { ...outcome.plan, problem: { ...outcome.plan.problem, start, optimum: undefined } } };
  }, [outcome, focus]);
  const now = frame?.details?.pairPlane;
  const fences = [
    now?.fence,
    ...Array.from(
      { length: OLD_FENCES },
      (_, age) => frames?.[Math.min(tick, focus.lastTick) - 1 - age]?.at(-1)?.details?.pairPlane?.fence,
    ),
  ];
  return (
    <>
      <SvgLayer>
        {fences.map(
          (fence, age) =>
            fence && (
              <polygon
                key={age}
                points={barredSide(area, fence)}
                fill={runColour(focus.index)}
                stroke={runColour(focus.index)}
                fillOpacity={age === 0 ? 0.13 : 0.035}
                strokeOpacity={age === 0 ? 1 : 0.4 / age}
                strokeWidth={age === 0 ? 2 : 1}
              />
            ),
        )}
      </SvgLayer>
      <Curves curves={curves} />
      <Journeys outcome={paired} journeys={journeys} flatten={asPoint} marks={now?.marks ?? []} />
    </>
  );
}

export function PairPlane({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const { start, landmark, composite } = outcome.plan.problem;
  const from = [start[0], useFocus(outcome).trace.columns.dual[0]] as const;
  const window = useWindow(undefined, [from, [landmark?.[0] ?? 0, 0]]);
  return (
    <Pane
      title="Fencing in the solution"
      caption="The two graphs cross at the solution. A point on each gives a line, and the shaded side of it holds no solution."
      wide
    >
      <Plot
        x={{ domain: [window[0], window[1]], label: "z" }}
        y={{ domain: [window[2], window[3]], label: "w" }}
        equal="widen"
      >
        <Layers outcome={outcome} />
        <Pointer describe={(at) => shownPoint(at, 3)} onWindow={showWindow} />
        <Handle
          at={from}
          name="Start point"
          onMove={([z, w]) => adjustProblem({ start: [z], ...(composite && { dualStart: [w] }) })}
          onHold={(held) => held && setView({ window: [...window] })}
        />
      </Plot>
    </Pane>
  );
}

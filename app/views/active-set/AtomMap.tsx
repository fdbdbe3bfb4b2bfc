/** The map of a set, with the kinds of the focused run's steps, or with the hull that it accelerates in. */
import { polygonHull } from "d3";
import { type ReactNode, useId } from "react";
import type { Vector } from "../../../core/linalg/vector.ts";
import { MOVE_KINDS } from "../../../core/methods/frank-wolfe/moves.ts";
import { type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { runColour } from "../../plot/palette.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { SetMap } from "../frank-wolfe/SetMap.tsx";
import { records } from "./index.ts";
import { Key } from "./Key.tsx";

interface Props {
  readonly outcome: Outcome;
  readonly flatten: (x: Vector) => Point;
}

const KIND_COLOURS = ["var(--gradient)", "var(--bad)", "var(--water)", "var(--bad)"];
const DROP = MOVE_KINDS.indexOf("drop");
/** Later steps are too short to see. */
const MOST_STEPS = 300;

function StepKinds({ outcome, flatten }: Props): ReactNode {
  const area = useArea();
  const { columns, points } = useFocus(outcome).trace;
  const { travel } = useMoment(outcome);
  const size = outcome.plan.problem.dimension;
  const place = (row: number): Point | undefined =>
    pixelsOf(area, ...flatten(points.x.subarray(row * size, (row + 1) * size)));
  const kinds = [...(columns.kind?.subarray(1, MOST_STEPS + 1) ?? [])];
  const steps = kinds.slice(0, Math.floor(travel)).flatMap((kind, row) => {
    const [from, to] = [place(row), place(row + 1)];
    return from && to ? [{ kind, row, from, to }] : [];
  });
  const entries = MOVE_KINDS.map((text, kind) => ({
    text,
    sign: kind === DROP ? "◯" : "▬",
    colour: KIND_COLOURS[kind],
  }));
  return (
    <>
      <SvgLayer>
        {steps.map(({ kind, row, from, to }) => (
          <g key={row} stroke={KIND_COLOURS[kind]} fill="none">
            <path d={`M${from}L${to}`} strokeWidth={12} strokeLinecap="round" opacity={0.45} />
            {kind === DROP && <circle cx={to[0]} cy={to[1]} r={11} strokeWidth={2} />}
          </g>
        ))}
      </SvgLayer>
      <Key entries={entries.filter((_, kind) => kinds.includes(kind))} />
    </>
  );
}

function HullShade({ outcome, flatten }: Props): ReactNode {
  const area = useArea();
  const id = useId();
  const colour = runColour(useFocus(outcome).index);
  const hull = useMoment(outcome).frame?.details?.hull;
  if (!hull) return null;
  const corners = hull.points.flatMap((point): [number, number][] => {
    const at = pixelsOf(area, ...flatten(point));
    return at ? [[...at]] : [];
  });
  const outline = `M${(polygonHull(corners) ?? corners).join("L")}Z`;
  // A hull of one or two points has no area, so it is drawn fat.
  const width = [0, 26, 12][corners.length] ?? 2;
  return (
    <>
      <SvgLayer>
        <pattern id={id} width={7} height={7} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <path d="M3,0V7" stroke={colour} strokeWidth={1.4} />
        </pattern>
        <g strokeWidth={width} strokeLinecap="round" strokeLinejoin="round">
          <path d={outline} fill={colour} fillOpacity={0.18} stroke={colour} strokeOpacity={width > 2 ? 0.25 : 0.8} />
          {hull.frozen && <path d={outline} fill={`url(#${id})`} stroke={`url(#${id})`} opacity={0.55} />}
        </g>
      </SvgLayer>
      <Key
        entries={[{ sign: hull.frozen ? "▨" : "■", colour, text: hull.frozen ? "the hull C, frozen" : "the hull C" }]}
      />
    </>
  );
}

export function AtomMap({ outcome }: Pick<Props, "outcome">): ReactNode {
  const focus = useFocus(outcome);
  if (records(focus, "hull")) {
    return (
      <SetMap
        outcome={outcome}
        wide
        caption="The base method's point $u$ finds the vertices. The accelerated point $\hat x$ heads for $w$, in their hull."
        under={(flatten) => <HullShade outcome={outcome} flatten={flatten} />}
      />
    );
  }
  if (records(focus, "kind")) {
    return (
      <SetMap
        outcome={outcome}
        wide
        caption="The point is a mix of its atoms, whose discs show their weights. Each step is shaded by its kind."
        under={(flatten) => <StepKinds outcome={outcome} flatten={flatten} />}
      />
    );
  }
  if (!records(focus, "theta")) return <SetMap outcome={outcome} wide />;
  const caption = records(focus, "winner")
    ? "The Frank-Wolfe point $u$ races the accelerated point $\\hat x$, which restarts if it leaves the set."
    : "The point heads for $w$, which is the projection of a model's lowest point.";
  return <SetMap outcome={outcome} wide caption={caption} />;
}

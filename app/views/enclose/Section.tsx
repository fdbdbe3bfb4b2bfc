import { type ReactNode, useCallback, useMemo } from "react";
import type { EnclosePlan } from "../../../core/experiment/plan.ts";
import type { Window } from "../../../core/problems/preset.ts";
import { addPoint, movePoint, usePoints } from "../../enclose/edits.ts";
import { pixelsOf } from "../../plot/area.ts";
import { Handle } from "../../plot/Handle.tsx";
import { variableName } from "../../plot/labels.ts";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { usePalette } from "../../plot/palette.ts";
import { stroke, tracePolyline } from "../../plot/polyline.ts";
import { setView, useLab } from "../../state/lab.ts";
import { useFocus } from "../../state/outcome.ts";
import { cue } from "../../state/transport.ts";
import { drawDots } from "./dots.ts";
import { abscissaOf, flatten, windowAround } from "./flatten.ts";
import { outlineOf } from "./surfaces.ts";
import { type Props, useEnclosure } from "./use-enclosure.ts";

/** More handles than this would cover the picture. */
const MOST_HANDLES = 200;

function Drawing({ outcome }: Props): ReactNode {
  const palette = usePalette();
  const { index } = useFocus(outcome);
  const enclosure = useEnclosure(outcome);
  const { problem } = outcome.plan;
  const draw = useCallback<Draw>(
    (context, area) => {
      const { places, cylinder } = flatten(problem, enclosure?.cylinder);
      const colour = palette.run(index);
      if (cylinder) {
        const trace = (share: number): void => {
          const line = outlineOf(cylinder, [area.x.invert(-9), area.x.invert(area.width + 9)], share);
          tracePolyline(context, area, { xs: line.map(([a]) => a), ys: line.map(([, b]) => b) });
        };
        trace(1);
        context.fillStyle = colour;
        context.globalAlpha = 0.1;
        context.fill();
        stroke(context, { colour });
        trace(cylinder.inner);
        stroke(context, { colour, width: 1.4, dash: [6, 4] });
        trace(0);
        if (cylinder.center.length === 1) stroke(context, { colour: palette.ink, width: 1, opacity: 0.6 });
      }
      const pixels = places.map(([a, b]) => pixelsOf(area, a, b));
      drawDots(context, pixels, enclosure, palette, index);
    },
    [problem, enclosure, palette, index],
  );
  return <CanvasLayer draw={draw} />;
}

function Handles({ outcome, window }: Props & { readonly window: Window }): ReactNode {
  const { problem } = outcome.plan;
  const points = usePoints(problem) ?? problem.points;
  function hold(): void {
    // A fitted window follows the points, and would slide away under the pointer.
    setView({ window: [...window], position: undefined });
    cue(Infinity);
  }
  return (
    <div className="point-handles">
      <Pointer
        onWindow={(next) => setView({ window: [...next] })}
        onPick={(at) => {
          hold();
          const spacing = 10 ** Math.floor(Math.log10((window[1] - window[0]) / 200));
          addPoint(
            problem,
            at.map((entry) => Number((Math.round(entry / spacing) * spacing).toPrecision(12))),
          );
        }}
      />
      {points.length <= MOST_HANDLES &&
        points.map(([a, b], i) => (
          <Handle
            key={i}
            at={[a, b]}
            name={`Point ${i + 1}`}
            onHold={(held) => held && hold()}
            onMove={(to) => movePoint(problem, i, to)}
          />
        ))}
    </div>
  );
}

function wordsFor(problem: EnclosePlan): { title: string; caption: string; across: string; up: string } {
  const { points, crossSection: k } = problem;
  const n = points[0].length;
  const name = (axis: number): string => variableName({ lettered: false, dimension: n }, axis);
  const key = "Dots grow with their weight, and no answer is smaller than the dashed one.";
  if (n === 2) {
    const drag = points.length <= MOST_HANDLES ? "Drag a point, or click to add one." : "";
    return { title: k === 2 ? "Ellipse" : "Strip", caption: `${key} ${drag}`, across: name(0), up: name(1) };
  }
  if (k === 1) {
    const across = abscissaOf(problem);
    return {
      title: "Cross-section",
      caption: `Each point's height above the middle of the slab. ${key}`,
      across: across < 0 ? "point" : name(across),
      up: `offset in ${name(n - 1)}`,
    };
  }
  return {
    title: "Cross-section",
    caption: `${k > 2 ? `A shadow, on two of its ${k} coordinates.` : "Seen along the axis."} ${key}`,
    across: `offset in ${name(n - k)}`,
    up: `offset in ${name(n - k + 1)}`,
  };
}

/** The ellipse or strip of points in the plane, and for other points the view along the axis. */
export function Section({ outcome }: Props): ReactNode {
  const { problem } = outcome.plan;
  const planar = problem.points[0].length === 2;
  const last = useFocus(outcome).details?.enclosure?.cylinder;
  const fitted = useMemo(() => windowAround(flatten(problem, last)), [problem, last]);
  const chosen = useLab(({ view }) => (planar ? view.window : undefined));
  const window = chosen ?? fitted;
  const { title, caption, across, up } = wordsFor(problem);
  const refit = chosen && (
    <button type="button" className="link-button" onClick={() => setView({ window: undefined })}>
      Fit
    </button>
  );
  return (
    <Pane title={title} caption={caption} tools={refit}>
      <Plot
        x={{ domain: [window[0], window[1]], label: across }}
        y={{ domain: [window[2], window[3]], label: up }}
        equal={problem.crossSection > 1 ? "widen" : undefined}
      >
        <Drawing outcome={outcome} />
        {planar && <Handles outcome={outcome} window={window} />}
      </Plot>
    </Pane>
  );
}

import { range } from "d3";
import { type ReactNode, useMemo } from "react";
import { type Loop, SWITCHES } from "../../../core/methods/control/iqc-rate.ts";
import { isInside, pixelsOf, useArea } from "../../plot/area.ts";
import { type Curve, Curves, marginForNames } from "../../plot/Curves.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { PointLabels } from "../../plot/PointLabels.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import { type Answer, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

interface Props {
  readonly outcome: Answer;
  readonly switching: NonNullable<Loop["switching"]>;
}

/** The widest that the picture follows a run that blows up. */
const FARTHEST = 40;

function useRivals({ outcome, switching }: Props) {
  const { index, lastTick } = useFocus(outcome);
  const { position } = useMoment(outcome);
  const k = Math.min(SWITCHES, Math.max(0, Math.ceil(position - (lastTick - SWITCHES))));
  const rivals = useMemo(
    () => [
      { style: index, name: outcome.plan.problem.algorithm?.name ?? "", path: switching.own },
      { style: index + 1, name: "Best plain descent", path: switching.descent },
    ],
    [index, outcome, switching],
  );
  return { k, rivals };
}

function Parabolas(props: Props): ReactNode {
  const area = useArea();
  const palette = usePalette();
  const { k, rivals } = useRivals(props);
  const { L, mu } = props.outcome.plan.problem.class;
  const reach = area.x.domain()[1];
  const steep = k % 2 === 0;
  const curves = useMemo(() => {
    const xs = range(-60, 61).map((i) => (reach * i) / 60);
    return [L, mu].map(
      (curvature, i): Curve => ({
        xs,
        ys: xs.map((x) => (curvature * x * x) / 2),
        colour: palette.muted,
        ...((i === 0) === steep ? { width: 2.5 } : { width: 1, dash: [3, 4], opacity: 0.6 }),
      }),
    );
  }, [L, mu, reach, steep, palette]);
  const heads = rivals.flatMap(({ style, name, path }) => {
    const at = pixelsOf(area, path[k], ((steep ? L : mu) * path[k] ** 2) / 2);
    return at && isInside(area, at) ? [{ style, text: name, at, colour: runColour(style) }] : [];
  });
  return (
    <>
      <Curves curves={curves} />
      <SvgLayer spill>
        {heads.map(({ style, at }) => (
          <Marker key={style} run={style} at={at} />
        ))}
        <PointLabels labels={heads} within={area} />
      </SvgLayer>
    </>
  );
}

export function Switching(props: Props): ReactNode {
  const reach = 1.15 * Math.min(FARTHEST, Math.max(...props.switching.own.map((y) => Math.abs(y) || 0)));
  const top = (props.outcome.plan.problem.class.L * reach * reach) / 2;
  return (
    <Pane
      title="Switching curvature"
      caption="The parabola flips between steep and flat at each step. Step through the end of the run to watch."
    >
      <Plot x={{ domain: [-reach, reach], label: "y" }} y={{ domain: [-0.04 * top, top], label: "f" }}>
        <Parabolas {...props} />
      </Plot>
    </Pane>
  );
}

function Cursor({ k }: { readonly k: number }): ReactNode {
  const area = useArea();
  return (
    <SvgLayer spill>
      <line className="cursor" x1={area.x(k)} x2={area.x(k)} y2={area.height} />
    </SvgLayer>
  );
}

export function SwitchingError(props: Props): ReactNode {
  const palette = usePalette();
  const { k, rivals } = useRivals(props);
  const curves = useMemo(
    () =>
      rivals.map(({ style, name, path }) => ({
        xs: range(path.length),
        ys: path.map((y) => Math.min(1e6, Math.max(1e-6, Math.abs(y) || 0))),
        colour: palette.run(style),
        label: name,
      })),
    [rivals, palette],
  );
  const sizes = curves.flatMap(({ ys }) => ys);
  const room = marginForNames(curves);
  return (
    <Pane title="Error under switching" caption="What momentum gains on one parabola it can lose on the other." low>
      <Plot
        x={{ domain: [0, SWITCHES], label: "step", whole: true }}
        y={{ domain: [Math.min(...sizes) / 2, 2 * Math.max(...sizes)], label: "|y|", log: true }}
        margin={{ right: room }}
        grid
      >
        <Curves curves={curves} room={room} />
        <Cursor k={k} />
      </Plot>
    </Pane>
  );
}

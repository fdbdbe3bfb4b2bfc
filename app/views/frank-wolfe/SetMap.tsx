import type { ComponentProps, ReactNode } from "react";
import { pixelsOf, useArea } from "../../plot/area.ts";
import { Handle } from "../../plot/Handle.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { PointLabels } from "../../plot/PointLabels.tsx";
import { setView, useLab } from "../../state/lab.ts";
import type { Outcome } from "../../state/outcome.ts";
import { adjustProblem } from "../../state/problem-edits.ts";
import { useMoment } from "../../state/transport.ts";
import { ContourMap } from "../run/ContourMap.tsx";
import { useSlice } from "../run/slice.ts";

interface Props {
  readonly outcome: Outcome;
}

/** The linear model's level line, on its way from x to the last point of the set that it touches. */
function LevelLine({ outcome }: Props): ReactNode {
  const area = useArea();
  const { frame, progress, past } = useMoment(outcome);
  const sweep = past ? undefined : frame?.details?.sweep;
  if (sweep?.from.length !== 2) return null;
  const { from, to, gradient } = sweep;
  const reach =
    (2 * (area.x.domain()[1] - area.x.domain()[0] + area.y.domain()[1] - area.y.domain()[0])) / Math.hypot(...gradient);
  const ends = (share: number): string =>
    [-reach, reach]
      .map(
        (side) =>
          pixelsOf(
            area,
            from[0] + share * (to[0] - from[0]) - side * gradient[1],
            from[1] + share * (to[1] - from[1]) + side * gradient[0],
          ) ?? "",
      )
      .join(" ");
  return (
    <SvgLayer>
      <polyline points={ends(0)} stroke="var(--gradient)" strokeDasharray="3 4" opacity={0.6} />
      <polyline points={ends(progress)} stroke="var(--gradient)" strokeWidth={1.8} />
    </SvgLayer>
  );
}

/** Two constants of the formula that are a point of the plane, to be dragged. The view names them. */
function Centre({ outcome }: Props): ReactNode {
  const area = useArea();
  const { window } = useSlice(outcome);
  const names = useLab(({ view }) => view.centre);
  const { constants = {} } = outcome.plan.problem.spec;
  if (!names?.every((name) => Object.hasOwn(constants, name)) || outcome.plan.problem.dimension !== 2) return null;
  const [a, b] = names;
  const at = pixelsOf(area, constants[a], constants[b]);
  return (
    <>
      <SvgLayer>
        <PointLabels
          labels={at ? [{ text: "drag the bowl", at: [at[0], at[1] + 4], colour: "var(--ink)", towards: [0, 1] }] : []}
          within={area}
        />
      </SvgLayer>
      <Handle
        at={[constants[a], constants[b]]}
        name="Centre of the bowl"
        onHold={(held) => held && setView({ window: [...window] })}
        onMove={([x, y]) => adjustProblem({ constants: { ...constants, [a]: x, [b]: y } })}
      />
    </>
  );
}

/** The runs on a set in the plane, with the oracle at work. */
export function SetMap({ outcome, wide, caption, under, children }: ComponentProps<typeof ContourMap>): ReactNode {
  const usual = outcome.plan.problem.spec.set
    ? "Step slowly: the green level line slides downhill to the vertex $v$."
    : "The shape about the point is the unit ball, as large as the step.";
  return (
    <ContourMap
      outcome={outcome}
      wide={wide}
      caption={caption ?? usual}
      under={(flatten) => (
        <>
          {under?.(flatten)}
          <LevelLine outcome={outcome} />
        </>
      )}
    >
      {children}
      <Centre outcome={outcome} />
    </ContourMap>
  );
}

/** The data, to drag, with the set that fits them and its two rolling balls. */
import { type ReactNode, useState } from "react";
import type { SetDataPlan } from "../../../core/experiment/set-plans.ts";
import { addScaled, distance, dot, norm, shifted, type Vector, zeros } from "../../../core/linalg/vector.ts";
import type { RunDetails } from "../../../core/methods/run.ts";
import { arrow, ellipse, type Mark, path, point, polygon, type Tone } from "../../../core/methods/scene.ts";
import { Select } from "../../controls/Select.tsx";
import type { Point } from "../../plot/area.ts";
import { Handle } from "../../plot/Handle.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { addDatum, changeDatum } from "../../set-data/edits.ts";
import { usePaneSetting } from "../../state/lab.ts";
import { type OutcomeOf, useFocus } from "../../state/outcome.ts";
import { useSettled } from "../../state/use-settled.ts";
import { MarkLayer, Sketch } from "./Sketch.tsx";

type Fit = RunDetails["setFit"];

/** Relative to the data's spread. */
const NORMAL_LENGTH = 0.3;

const disc = (centre: Vector, radius: number, tone: Tone, label?: string): Mark[] =>
  radius > 0 && radius < Infinity
    ? [ellipse(centre, [Float64Array.of(radius, 0), Float64Array.of(0, radius)], { tone, label })]
    : [];

/** The two balls that touch the set at its nearest point to `near`. The outline has a point for each even turn of the normal. */
function rollingBalls({ outline, sizes }: Fit, near: Vector): Mark[] {
  if (outline.length === 0) return [];
  const normals = outline.map((_, i) =>
    Float64Array.of(Math.cos((2 * Math.PI * i) / outline.length), Math.sin((2 * Math.PI * i) / outline.length)),
  );
  const heights = outline.map((at, i) => dot(normals[i], near) - dot(normals[i], at));
  const i = heights.indexOf(Math.max(...heights));
  const ball = (radius: number, tone: Tone, label: string) =>
    disc(shifted(outline[i], -radius, normals[i]), radius, tone, label);
  return [...ball(sizes["strong-convexity"], "muted", "1/α"), ...ball(sizes.smoothness, "gradient", "1/β")];
}

function fitMarks(fit: Fit, points: readonly Vector[]): Mark[] {
  const links = (pairs: Fit["tight"], tone: Tone): Mark[] =>
    pairs.flatMap(([i, j]) =>
      points[i] && points[j] ? [path([points[i], points[j]], { tone, dashed: tone !== "bad" })] : [],
    );
  return [
    polygon(fit.outline),
    ...(fit.sizes.smoothness > 0 ? [polygon(fit.core, { dashed: true })] : []),
    ...(fit.broken.length > 0 ? links(fit.broken, "bad") : links(fit.tight, "good")),
  ];
}

function DataMap({
  data,
  fit,
  run,
  adds,
}: {
  data: SetDataPlan;
  fit: Fit | undefined;
  run: number;
  adds: string;
}): ReactNode {
  const { boundary, interior } = data;
  const points = [...boundary, ...interior].map((datum) => datum.point);
  const middle = points.reduce((sum, at) => addScaled(sum, 1 / points.length, at), zeros(2));
  const fresh = NORMAL_LENGTH * Math.max(...points.map((at) => distance(at, middle))) || 1;
  // The axes and the arrows keep their size during a drag, or the handle would slide from under the pointer.
  const [held, setHeld] = useState<{ frame: Vector[]; length: number }>();
  const [hovered, setHovered] = useState<Point>();
  const length = held?.length ?? fresh;
  const tips = boundary.map(({ point: at, normal }) => shifted(at, length, normal));
  const frame = held?.frame ?? [
    ...points,
    ...tips,
    ...(fit?.outline ?? []).filter((at) => distance(at, middle) < 8 * length),
  ];
  const onHold = (holding: boolean): void => setHeld(holding ? { frame, length } : undefined);
  const toneOf = (i: number): Tone => (fit?.broken.some((pair) => pair.includes(i)) ? "bad" : "ink");
  const marks = [
    ...(fit
      ? [
          ...fitMarks(fit, points),
          ...rollingBalls(fit, hovered ? Float64Array.from(hovered) : (tips[fit.tight[0]?.[0] ?? 0] ?? middle)),
        ]
      : []),
    ...interior.flatMap(({ point: at, depth }, j) =>
      disc(at, j === 0 && fit?.outline.length ? fit.sizes.depth : depth, "good"),
    ),
    ...boundary.map(({ point: at }, i) => arrow(at, tips[i], { tone: toneOf(i) })),
    ...points.map((at, i) =>
      point(at, { tone: toneOf(i), label: i < boundary.length ? `${i + 1}` : `inside ${i - boundary.length + 1}` }),
    ),
  ];
  const brief = (entries: ArrayLike<number>): number[] => Array.from(entries, (entry) => Number(entry.toPrecision(4)));
  function add(at: Point): void {
    const outward = shifted(Float64Array.from(at), -1, middle);
    if (adds === "interior") addDatum("interior", { point: brief(at) });
    else addDatum("boundary", { point: brief(at), normal: norm(outward) > 0 ? brief(outward) : [1, 0] });
  }
  return (
    <Sketch frame={frame}>
      <MarkLayer marks={marks} run={run} />
      <Pointer onHover={setHovered} onPick={add} />
      {boundary.flatMap(({ point: [x, y] }, i) => [
        <Handle
          key={`point ${i}`}
          at={[x, y]}
          name={`Point ${i + 1}`}
          onHold={onHold}
          onMove={(to) => changeDatum("boundary", i, { point: to })}
        />,
        <Handle
          key={`normal ${i}`}
          at={[tips[i][0], tips[i][1]]}
          name={`Normal ${i + 1}`}
          small
          onHold={onHold}
          onMove={([a, b]) => changeDatum("boundary", i, { normal: brief([a - x, b - y]) })}
        />,
      ])}
      {interior.map(({ point: [x, y] }, i) => (
        <Handle
          key={i}
          at={[x, y]}
          name={`Inside ${i + 1}`}
          onHold={onHold}
          onMove={(to) => changeDatum("interior", i, { point: to })}
        />
      ))}
    </Sketch>
  );
}

export default function SetDataViews({ outcome }: { readonly outcome: OutcomeOf<"set-data"> }): ReactNode {
  const run = useFocus(useSettled(outcome));
  const [adds, setAdds] = usePaneSetting<string>("adds", "boundary");
  const data = outcome.plan.problem;
  const fit = run.details?.setFit;
  return (
    <Pane
      title="The set through the data"
      caption={
        fit?.broken.length
          ? "No set of the class has both ends of a red line. Move a point, turn a normal, or loosen the class."
          : "Drag points and normals, or click to add one. The set is its dashed core, grown by the ball that follows the pointer. The green pair decides the answer."
      }
      tools={
        <Select
          name="A click adds"
          value={adds}
          options={[
            ["boundary", "Add on edge"],
            ["interior", "Add inside"],
          ]}
          onChange={setAdds}
        />
      }
      wide
    >
      {data.space === 2 ? (
        <DataMap data={data} fit={fit} run={run.index} adds={adds} />
      ) : (
        <Blank>{run.result?.message} Only data in the plane are drawn.</Blank>
      )}
    </Pane>
  );
}

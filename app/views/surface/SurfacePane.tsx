import "./surface.css";
import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from "react";
import { projectOn } from "../../../core/pictures/plane.ts";
import type { Point } from "../../plot/area.ts";
import { shortened } from "../../plot/Curves.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { type Label, PointLabels } from "../../plot/PointLabels.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import { pointAt, rowAt } from "../../plot/polyline.ts";
import { usePixelRatio } from "../../plot/sharpness.ts";
import { type Size, useSize } from "../../plot/use-size.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useTheme } from "../../state/theme.ts";
import type { Terrain } from "../filling/terrain.ts";
import { waterLevel } from "../filling/tide.ts";
import { useTide } from "../filling/use-tide.ts";
import { type Angles, useTurning } from "../global/use-turning.ts";
import { useJourneys } from "../run/Journeys.tsx";
import type { Slice } from "../run/slice.ts";
import { useField } from "../run/use-field.ts";
import { cameraFor, pixelsFor } from "./camera.ts";
import { Diorama } from "./diorama.ts";
import { Frame } from "./Frame.tsx";
import { drape, type Ground, groundOf, groundOfLattice, type Place, placeOn } from "./ground.ts";

export interface SurfaceProps {
  readonly outcome: Outcome;
  readonly slice: Slice;
  /** A lattice's land, in place of the objective sampled over the window. */
  readonly terrain?: Terrain;
}

const SAMPLES = 121;
const USUAL: Angles = { turn: 30, tilt: 42 };
const SCALES = { linear: "Height is $f$.", log: "Height is $f$, on a log scale.", rank: "Height is the rank of $f$." };

interface SceneProps extends SurfaceProps {
  readonly ground: Ground;
  readonly size: Size;
  readonly angles: Angles;
}

function Scene({ outcome, slice, terrain, ground, size, angles }: SceneProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [diorama, setDiorama] = useState<Diorama | "refused">();
  const live = diorama === "refused" ? undefined : diorama;
  const palette = usePalette();
  const dark = useTheme(({ theme }) => theme === "dark");
  const ratio = usePixelRatio();
  const journeys = useJourneys(outcome, slice.plane);
  const { tide, travel } = useTide(outcome);
  const camera = cameraFor(size, angles);
  const reached = journeys.map(({ ticks }) => rowAt(ticks, travel));
  const level = terrain ? waterLevel(tide, terrain.elevationOf) : -Infinity;

  useLayoutEffect(() => {
    try {
      const made = host.current ? new Diorama(host.current) : undefined;
      setDiorama(made);
      return () => made?.dispose();
    } catch {
      setDiorama("refused");
    }
  }, []);
  useLayoutEffect(() => live?.setGround(ground, palette, dark), [live, ground, palette, dark]);
  useLayoutEffect(
    () =>
      live?.setPaths(
        journeys.map((journey) => ({ ...drape(ground, journey), colour: palette.run(journey.run.index) })),
      ),
    [live, ground, journeys, palette],
  );
  useLayoutEffect(() => live?.draw({ camera, size, ratio, reached, level }));
  if (diorama === "refused") return <Blank>The browser would not start WebGL for the surface.</Blank>;

  const pixels = (place: Place): Point => pixelsFor(camera, size, place);
  function seen(point: Point): Point[] {
    const place = placeOn(ground, point);
    return place ? [pixels(place)] : [];
  }
  const heads = journeys.flatMap((journey, i) =>
    seen(pointAt(journey, reached[i])).map((at) => ({ run: journey.run, at })),
  );
  const starts = seen(projectOn(slice.plane, outcome.plan.problem.start));
  const labels: Label[] = [
    ...starts.map((at) => ({ text: "start", at, colour: "var(--ink)" })),
    ...(travel > 0 ? heads : []).map(({ run, at }) => ({
      text: shortened(run.plan.name),
      at,
      colour: runColour(run.index),
    })),
  ];
  const near: Point = [camera.position.x > 0 ? 1 : -1, camera.position.y > 0 ? 1 : -1];
  return (
    <>
      <svg className="layer axes" {...size} aria-hidden="true">
        <Frame ground={ground} names={slice.names} pixels={pixels} near={near} />
      </svg>
      <div ref={host} />
      <svg className="layer" {...size} aria-hidden="true">
        {starts.map(([x, y]) => (
          <circle key="start" cx={x} cy={y} r={4} fill="var(--surface)" stroke="var(--ink)" strokeWidth={2} />
        ))}
        {heads.toReversed().map(({ run, at }) => (
          <Marker key={run.index} run={run.index} at={at} />
        ))}
        <PointLabels labels={labels} within={size} />
      </svg>
    </>
  );
}

function Solid({ ground, ...props }: SurfaceProps & { readonly ground: Ground | undefined }): ReactNode {
  const [ref, size] = useSize();
  const [angles, grip] = useTurning(USUAL, 0);
  const fills = useFocus(props.outcome).plan.method === "filled-function";
  const caption = [
    SCALES[ground?.scale ?? "linear"],
    fills && "The water stands at the best minimum so far.",
    props.outcome.plan.problem.dimension > 2 && "The paths are shadows on this slice.",
    ground?.barred.includes(1) && "Red is infeasible.",
    "Drag to turn.",
  ];
  return (
    <Pane title="Surface" caption={caption.filter(Boolean).join(" ")} keyed>
      <div ref={ref} className="plot">
        {ground && size && <Scene {...props} ground={ground} size={size} angles={angles} />}
        <button
          type="button"
          className="surface-grip"
          aria-label="Turn the surface: drag it, or use the arrow keys"
          {...grip}
        />
      </div>
    </Pane>
  );
}

function Sampled({ outcome, slice }: SurfaceProps): ReactNode {
  const { plane, window, box, outline } = slice;
  const field = useField(outcome, { plane, window, columns: SAMPLES, rows: SAMPLES });
  const ground = useMemo(() => field && groundOf(field, { box, outline }), [field, box, outline]);
  return <Solid outcome={outcome} slice={slice} ground={ground} />;
}

/** The objective as a surface that can be turned, with the runs' paths on it. */
export default function SurfacePane(props: SurfaceProps): ReactNode {
  const { terrain } = props;
  const ground = useMemo(() => terrain && groundOfLattice(terrain), [terrain]);
  return ground ? <Solid {...props} ground={ground} /> : <Sampled {...props} />;
}

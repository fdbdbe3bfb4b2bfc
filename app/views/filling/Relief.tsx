import { type KeyboardEvent, type PointerEvent, type ReactNode, useCallback, useMemo, useRef } from "react";
import type { Point } from "../../plot/area.ts";
import { shown } from "../../plot/labels.ts";
import { Canvas } from "../../plot/layers.tsx";
import { type Size, useSize } from "../../plot/use-size.ts";
import { usePaneSetting } from "../../state/lab.ts";
import type { MapProps } from "./LatticeMap.tsx";
import { BASE, type Camera, cameraFor, centred, heightOn, isHidden, meshOf, shiftsToShore } from "./mesh.ts";
import { paintRelief } from "./paint-relief.ts";
import { mixed, type Rgb, usePaints } from "./paints.ts";
import { usePsi } from "./psi.ts";
import { Trails } from "./Trails.tsx";
import type { Terrain } from "./terrain.ts";
import { PSI, waterLevel } from "./tide.ts";
import { type Now, useTide } from "./use-tide.ts";

/** In degrees. */
const USUAL = { turn: 20, tilt: 43 };
const TILTS = { least: 12, most: 88 };
const DEGREES_A_PIXEL = 0.45;
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-20, 0],
  ArrowRight: [20, 0],
  ArrowUp: [0, -12],
  ArrowDown: [0, 12],
};

function headline({ filling, tide }: Now): string {
  if (!filling?.centre || !tide) return "The objective f";
  if (tide.morph > 0.5) return "The filled function Ψ";
  return filling.centre.violation > 0 ? "f, flooded up to c" : `f, flooded to f(c) = ${shown(filling.centre.value)}`;
}

function AxisNames({ names, camera }: { readonly names: readonly string[]; readonly camera: Camera }): ReactNode {
  const [u, v] = camera.away.map((awayness) => (awayness > 0 ? -1.2 : 1.2));
  return [camera.project(0, v, BASE), camera.project(u, 0, BASE)].map(([x, y], axis) => (
    <text key={names[axis]} className="axis-label" x={x} y={y} dy="0.5em" textAnchor="middle">
      {names[axis]}
    </text>
  ));
}

interface SceneProps extends MapProps {
  readonly terrain: Terrain;
  readonly size: Size;
  readonly camera: Camera;
}

function Scene({ outcome, slice, journeys, terrain, size, camera }: SceneProps): ReactNode {
  const paints = usePaints();
  const now = useTide(outcome);
  const morph = now.tide?.morph ?? 0;
  const level = waterLevel(now.tide, terrain.elevationOf);
  const psi = usePsi(terrain, now.tide?.peak);
  const mesh = useMemo(() => meshOf(terrain, slice.window), [terrain, slice.window]);
  const rim = now.tide?.peak ? terrain.elevationOf(now.tide.peak) : -Infinity;
  const shifts = useMemo(() => shiftsToShore(mesh, terrain, rim), [mesh, terrain, rim]);
  // No level surface parts the points that are below an infeasible centre from the rest, so those are dyed.
  const dyed = level > 1 ? level : -Infinity;
  const shape = useMemo(() => {
    const { elevations, reliefAt } = terrain;
    function rock(at: number): Rgb {
      const dry = elevations[at] > 1 ? paints.barredRock : paints.rock(reliefAt(at));
      return elevations[at] < dyed ? mixed(dry, paints.water(0.5), 0.7) : dry;
    }
    return {
      mesh,
      shifts: shifts.map(([across, up]): Point => [morph * across, morph * up]),
      heights: mesh.samples.map((at) => (1 - morph) * reliefAt(at) + morph * (psi?.[at] ?? 0)),
      sunk: mesh.samples.map((at) => (psi && psi[at] < PSI.rim ? morph : 0)),
      barred: mesh.samples.map((at) => elevations[at] > 1),
      colours: mesh.samples.map((at) => (psi ? mixed(rock(at), paints.psi(psi[at]), Math.sqrt(morph)) : rock(at))),
    };
  }, [terrain, mesh, shifts, psi, morph, dyed, paints]);
  // The water is gone early in the morph, before the rising land would make nonsense of its shores.
  const wetness = level > 1 ? 0 : Math.max(0, 1 - 3 * morph);
  const draw = useCallback(
    (context: CanvasRenderingContext2D) => paintRelief(context, { ...shape, level, wetness }, camera, paints),
    [shape, level, wetness, camera, paints],
  );
  function place(a: number, b: number): Point | undefined {
    const [u, v] = [centred(mesh.xs, a), centred(mesh.ys, b)];
    // A sampled lattice may stop a little short of its wall.
    return Math.max(Math.abs(u), Math.abs(v)) < 1.03
      ? camera.project(u, v, heightOn(mesh, shape.heights, a, b))
      : undefined;
  }
  const hides = (a: number, b: number): boolean => isHidden(mesh, shape.heights, camera, a, b);
  const piece = Math.min(mesh.xs[1] - mesh.xs[0], mesh.ys[1] - mesh.ys[0]);
  return (
    <>
      <Canvas {...size} draw={draw} />
      <svg className="layer axes" {...size} aria-hidden="true">
        <AxisNames names={slice.names} camera={camera} />
      </svg>
      <Trails outcome={outcome} journeys={journeys} now={now} surface={{ ...size, place, piece, hides }} />
      <span className="relief-headline">{headline(now)}</span>
    </>
  );
}

/** The land as a block that floods and turns into Psi. */
export function Relief(props: MapProps): ReactNode {
  const [ref, size] = useSize();
  const [turn, setTurn] = usePaneSetting<number>("turn", USUAL.turn);
  const [givenTilt, setTilt] = usePaneSetting<number>("tilt", USUAL.tilt);
  const allowed = (angle: number): number => Math.min(Math.max(angle, TILTS.least), TILTS.most);
  const tilt = allowed(givenTilt);
  const camera = useMemo(() => size && cameraFor(size, turn, tilt), [size, turn, tilt]);
  const grip = useRef<{ at: Point; turn: number; tilt: number }>(undefined);

  function swing(from: typeof USUAL, [right, down]: Point): void {
    setTurn(Math.round(from.turn + DEGREES_A_PIXEL * right) % 360);
    setTilt(Math.round(allowed(from.tilt + DEGREES_A_PIXEL * down)));
  }
  function hold(event: PointerEvent<HTMLElement>): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { at: [event.clientX, event.clientY], turn, tilt };
  }
  function drag({ clientX, clientY }: PointerEvent): void {
    if (grip.current) swing(grip.current, [clientX - grip.current.at[0], clientY - grip.current.at[1]]);
  }
  function release(): void {
    grip.current = undefined;
  }
  function nudge(event: KeyboardEvent): void {
    if (!ARROWS[event.key]) return;
    event.preventDefault();
    swing({ turn, tilt }, ARROWS[event.key]);
  }

  return (
    <div ref={ref} className="plot">
      {props.land && size && camera && <Scene {...props} terrain={props.land.terrain} size={size} camera={camera} />}
      <button
        type="button"
        className="relief-grip"
        aria-label="Turn the relief: drag it, or use the arrow keys"
        onPointerDown={hold}
        onPointerMove={drag}
        onLostPointerCapture={release}
        onKeyDown={nudge}
      />
    </div>
  );
}

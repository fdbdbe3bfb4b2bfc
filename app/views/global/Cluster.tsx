import { max } from "d3";
import { type ReactNode, useId } from "react";
import { distance, type Vector } from "../../../core/linalg/vector.ts";
import { counted } from "../../../core/numerals.ts";
import { shown } from "../../plot/labels.ts";
import { Pane } from "../../plot/Pane.tsx";
import { runColour } from "../../plot/palette.ts";
import { rowAt } from "../../plot/polyline.ts";
import { type Size, useSize } from "../../plot/use-size.ts";
import { type Outcome, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { type Atom, atomsOf, bondsOf, REST_LENGTH } from "./atoms.ts";
import { type Angles, useTurning } from "./use-turning.ts";

const USUAL: Angles = { turn: 25, tilt: 20 };
/** Far smaller than an atom is, so that the bonds and the far side show. */
const RADIUS = 0.17 * REST_LENGTH;
/** The eye's distance, in radii of the cluster. */
const EYE = 7;

/** The run's point at a position of the transport, between the two iterates about it. */
function pointOf({ trace: { points } }: RunOutcome, position: number, size: number): Vector {
  const row = rowAt(points.tick, position);
  const [before, after] = [Math.floor(row) * size, Math.ceil(row) * size];
  return points.x.slice(before, before + size).map((entry, i) => entry + (row % 1) * (points.x[after + i] - entry));
}

function Model({
  outcome,
  size,
  angles,
}: {
  readonly outcome: Outcome;
  readonly size: Size;
  readonly angles: Angles;
}): ReactNode {
  const shine = useId();
  const run = useFocus(outcome);
  const { position } = useMoment(outcome);
  const { dimension, optimum } = outcome.plan.problem;
  const atoms = atomsOf(pointOf(run, position, dimension), angles);
  if (!atoms.flat().every(Number.isFinite)) return null;
  const bonds = bondsOf(atoms);
  const reach = Math.max(0.9 * REST_LENGTH, max(atoms, (atom) => Math.hypot(...atom)) ?? 0) + 1.5 * RADIUS;
  const unit = (atom: Atom): number => Math.min(size.width, size.height) / 2 / (reach - atom[2] / EYE);
  const place = (atom: Atom): number[] => [
    size.width / 2 + unit(atom) * atom[0],
    size.height / 2 - unit(atom) * atom[1],
  ];
  /** Where a bond leaves an atom's surface. */
  const surface = (from: Atom, to: Atom): number[] => {
    const share = Math.min(0.5, RADIUS / distance(from, to));
    const along = (axis: number): number => from[axis] + share * (to[axis] - from[axis]);
    return place([along(0), along(1), along(2)]);
  };
  const parts = [
    ...bonds.map(([one, other], i) => ({
      depth: (one[2] + other[2]) / 2,
      node: (
        <path
          key={`bond ${i}`}
          className="bond"
          d={`M${surface(one, other)}L${surface(other, one)}`}
          strokeWidth={0.045 * unit(one)}
        />
      ),
    })),
    ...atoms.map((atom, i) => ({
      depth: atom[2],
      node: (
        <circle
          key={`atom ${i}`}
          className="atom"
          transform={`translate(${place(atom)})`}
          r={RADIUS * unit(atom)}
          fill={`url(#${shine})`}
        />
      ),
    })),
  ];
  const { tick, value } = run.trace.columns;
  return (
    <>
      <svg className="layer" {...size} aria-hidden="true">
        <radialGradient id={shine} cx="0.35" cy="0.3" r="0.75">
          <stop offset="0" stopColor={`color-mix(in srgb, ${runColour(run.index)} 35%, white)`} />
          <stop offset="0.55" stopColor={runColour(run.index)} />
          <stop offset="1" stopColor={`color-mix(in srgb, ${runColour(run.index)} 65%, black)`} />
        </radialGradient>
        {parts.sort((a, b) => a.depth - b.depth).map(({ node }) => node)}
      </svg>
      <p className="cluster-facts">
        <strong>Energy {shown(value[Math.round(rowAt(tick, position))], 6)}</strong>
        {optimum && <span>lowest known {shown(optimum.value, 6)}</span>}
        <span>{counted(bonds.length, "bond")}</span>
      </p>
    </>
  );
}

/** The focused run's best point as a cluster of atoms. */
export function Cluster({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const [ref, size] = useSize();
  const [angles, grip] = useTurning(USUAL);
  return (
    <Pane
      title="Cluster"
      caption="The best arrangement so far. Each bond is worth about $-1$, so tight shapes win. Drag to turn."
      wide
    >
      <div ref={ref} className="plot">
        {size && <Model outcome={outcome} size={size} angles={angles} />}
        <button
          type="button"
          className="cluster-grip"
          aria-label="Turn the cluster: drag it, or use the arrow keys"
          {...grip}
        />
      </div>
    </Pane>
  );
}

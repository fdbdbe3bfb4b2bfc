/** The ways to project onto the hull of some atoms, or onto a whole set. */
import { combine, dot, type Vector, zeros } from "../../linalg/vector.ts";
import { HullProjector } from "../../sets/hull.ts";
import type { FeasibleSet } from "../../sets/set.ts";
import { projectOntoSimplex } from "../../sets/simplex.ts";
import { type ActiveSet, type Atom, addAtom, productWith } from "../frank-wolfe/active-set.ts";
import { AtomMoves } from "../frank-wolfe/moves.ts";
import { LineSearch } from "../frank-wolfe/rules/line-search.ts";
import { type Oracle, Stepper } from "../frank-wolfe/stepper.ts";

/** Moves a point to the nearest one of a convex set. */
export type Projection = (point: Vector) => void;

export interface Accuracy {
  readonly projection: "exact" | "frank-wolfe";
  readonly projectionTolerance: number;
}

const MOST_INNER_STEPS = 200;

/** Remark 3.6: away steps on half the squared distance. Each call goes on from the last one's active set. */
function byOracle(oracle: Oracle, start: Vector, tolerance: number): Projection {
  const [x, target, offset] = [start.slice(), zeros(start.length), zeros(start.length)];
  const gradient = (at: Vector, out: Vector): number => dot(combine(out, 1, at, -1, target), out) / 2;
  const stepper = new Stepper({
    smooth: {
      value: (at) => gradient(at, offset),
      gradient,
      valueAndGradient: gradient,
      hessianTimes: (_, v, out) => out.set(v),
      convex: true,
    },
    oracle,
    x,
    moves: new AtomMoves(x, false),
    rule: (segment) => new LineSearch(segment),
  });
  return (point) => {
    target.set(point);
    stepper.look();
    for (let k = 0; k < MOST_INNER_STEPS && stepper.gap > tolerance; k++) stepper.advance(k);
    point.set(x);
  };
}

export const projectsExactly = (set: FeasibleSet, { projection }: Pick<Accuracy, "projection">): boolean =>
  projection === "exact" && set.project !== undefined && !set.projectsSlowly;

export function ontoSet(set: FeasibleSet, start: Vector, accuracy: Accuracy): Projection {
  if (!projectsExactly(set, accuracy)) return byOracle(set, start, accuracy.projectionTolerance);
  const [{ vertices }, projector] = [set, new HullProjector()];
  return vertices ? (point) => projector.project(vertices, point) : (point) => set.project?.(point);
}

/** Undefined unless the atoms are one positive multiple of unit vectors, and so span a face of a simplex. */
function ontoFace(atoms: readonly Atom[]): Projection | undefined {
  const [radius] = atoms[0].entries;
  if (!(radius > 0) || atoms.some(({ entries }) => entries.length !== 1 || entries[0] !== radius)) return undefined;
  const kept = zeros(atoms.length);
  return (point) => {
    for (let j = 0; j < atoms.length; j++) kept[j] = point[atoms[j].places[0]];
    projectOntoSimplex(kept, radius);
    point.fill(0);
    for (let j = 0; j < atoms.length; j++) point[atoms[j].places[0]] = kept[j];
  };
}

const oracleOver = (atoms: readonly Atom[]): Oracle => ({
  lowest(g, out) {
    let [best, least] = [atoms[0], Infinity];
    for (const atom of atoms) {
      const height = productWith(atom, g);
      if (height < least) [best, least] = [atom, height];
    }
    addAtom(out.fill(0), 1, best);
  },
});

/** The paper's C: the hull of an active set as it stood when it was last copied. */
export class Hull {
  atoms: readonly Atom[] = [];
  private projection: Projection | undefined;
  private readonly active: ActiveSet;
  private readonly accuracy: Accuracy;
  private readonly projector = new HullProjector();
  /** The projector knows points by identity, so each atom is written out only once. */
  private readonly written = new WeakMap<Atom, Vector>();

  constructor(active: ActiveSet, accuracy: Accuracy) {
    this.active = active;
    this.accuracy = accuracy;
    this.copy();
  }

  copy(): void {
    const { atoms } = this.active;
    // Atoms are in order of age, so with the same count and the same newest one, none has come or gone.
    if (atoms.length === this.atoms.length && atoms.at(-1) === this.atoms.at(-1)) return;
    this.atoms = atoms.slice();
    this.projection = undefined;
  }

  points(): Vector[] {
    return this.atoms.map((atom) => {
      const point = this.written.get(atom) ?? this.active.pointOf(atom);
      this.written.set(atom, point);
      return point;
    });
  }

  readonly project: Projection = (point) => {
    const { projection, projectionTolerance } = this.accuracy;
    this.projection ??=
      projection === "exact"
        ? this.exactly(this.projector)
        : byOracle(oracleOver(this.atoms), this.active.pointOf(this.atoms[0]), projectionTolerance);
    this.projection(point);
  };

  /** With a projector of its own, a question that only a picture asks leaves the run's warm start alone. */
  exactly(projector: HullProjector): Projection {
    const face = ontoFace(this.atoms);
    if (face) return face;
    const points = this.points();
    return (point) => projector.project(points, point);
  }
}

/** What each phase of a Frank-Wolfe iteration shows. */
import { type Envelopes, envelopesAlong } from "../../concordance/envelopes.ts";
import type { Objective } from "../../functions/function.ts";
import { norm, shifted, type Vector, zeros } from "../../linalg/vector.ts";
import { counted, numeral } from "../../numerals.ts";
import { arrow, atoms, type Mark, path, point, polygon, type Scene } from "../scene.ts";
import type { Atom } from "./active-set.ts";
import { ALONG, AtomMoves } from "./moves.ts";
import type { Trial } from "./rules/rule.ts";
import type { Stepper } from "./stepper.ts";

/** f along the segment of one iteration, with what the rule made of it. */
export interface Section {
  readonly steps: readonly number[];
  readonly values: readonly number[];
  readonly descent: number;
  readonly longest: number;
  readonly chosen: {
    readonly step: number;
    readonly value: number;
    readonly trials: readonly (Trial & { readonly value: number })[];
  };
}

declare module "../scene.ts" {
  interface SceneDetails {
    section: Section;
    /** The heaviest atoms, oldest first, and how many there are in all. */
    weights: { readonly count: number; readonly atoms: readonly { readonly name: string; readonly weight: number }[] };
    /** The linear model's level line, which slides from x to the oracle's answer. */
    sweep: { readonly from: Vector; readonly to: Vector; readonly gradient: Vector };
  }
}

/** The terms that the samples of one section may add up. */
const SECTION_TERMS = 5e5;
const MOST_ATOMS_DRAWN = 60;
const BALL_CORNERS = 64;

function sectionOf({ segment, step, rule }: Stepper, objective: Objective): Section {
  const { descent, direction, longest } = segment;
  const point = zeros(direction.length);
  const valueAt = (t: number): number => objective.value(segment.pointAt(t, point));
  const trials = (rule.trials ?? []).filter(({ refusal }) => step > 0 || refusal);
  // A step that is a sliver of the segment would be lost in a picture of all of it, unless the rule looked that far.
  const scanned = trials.some(({ curvature, step: tried }) => curvature === undefined && tried === longest);
  const end = scanned
    ? longest
    : Math.min(longest, Math.max(3 * step, ...trials.slice(-3).map((trial) => 1.2 * trial.step)) || 1);
  const count = Math.max(12, Math.min(96, Math.floor(SECTION_TERMS / objective.terms)));
  const steps = Array.from({ length: count + 1 }, (_, i) => (end * i) / count);
  return {
    steps,
    values: steps.map(valueAt),
    descent,
    longest,
    chosen: {
      step,
      value: valueAt(step),
      trials: trials.slice(-17).map((trial) => ({ ...trial, value: valueAt(trial.step) })),
    },
  };
}

/** The unit ball about x, as far out as the step goes, traced by its own oracle. */
function ballMarks({ segment: { x }, oracle, moves }: Stepper, radius: number): Mark[] {
  if (moves !== ALONG || x.length !== 2 || radius === 0) return [];
  const corners = Array.from({ length: BALL_CORNERS }, (_, i) => {
    const [angle, corner] = [(2 * Math.PI * (i + 0.5)) / BALL_CORNERS, zeros(2)];
    oracle.lowest(new Float64Array([Math.cos(angle), Math.sin(angle)]), corner);
    return shifted(x, radius, corner);
  });
  return [polygon(corners, { tone: "run" })];
}

const MOST_REFUSALS_DRAWN = 6;

/** The first of each kind is named. */
function refusedMarks({ rule, segment }: Stepper): Mark[] {
  const refused = (rule.trials ?? []).filter(({ refusal }) => refusal).slice(0, MOST_REFUSALS_DRAWN);
  return refused.map(({ step, refusal }, i) =>
    point(segment.pointAt(step, zeros(segment.x.length)), {
      hollow: true,
      tone: refusal === "outside" ? "bad" : "muted",
      label: refusal === refused[i - 1]?.refusal ? undefined : refusal,
    }),
  );
}

export function atomMarks({ moves, segment }: Stepper): Mark[] {
  if (!(moves instanceof AtomMoves) || segment.x.length > 3) return [];
  const drawn = moves.active.atoms.slice(-MOST_ATOMS_DRAWN);
  return [
    atoms(
      drawn.map((atom) => moves.active.pointOf(atom)),
      drawn.map(({ weight }) => weight),
    ),
  ];
}

function nameOf({ id, places, entries }: Atom, point: () => Vector, dimension: number): string {
  if (dimension <= 3) return `(${Array.from(point(), (entry) => numeral(entry, 2)).join(", ")})`;
  return places.length === 1 ? `${entries[0] < 0 ? "−" : ""}e${places[0] + 1}` : `#${id + 1}`;
}

/** Adds the active set's weights to a scene, if there is one. */
export function withWeights({ moves, segment }: Stepper, scene: Scene): Scene {
  if (!(moves instanceof AtomMoves)) return scene;
  const { active } = moves;
  const atoms = [...active.atoms]
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_ATOMS_DRAWN)
    .sort((a, b) => a.id - b.id)
    .map((atom) => ({ name: nameOf(atom, () => active.pointOf(atom), segment.x.length), weight: atom.weight }));
  return { ...scene, details: { ...scene.details, weights: { count: active.atoms.length, atoms } } };
}

/** Makes the scenes of a stepper's phases. They are asked for in order, within one iteration. */
export class Scenes {
  private readonly stepper: Stepper;
  private readonly objective: Objective;
  /** The length to draw the gradient at, whose own length means nothing here. */
  private readonly reach: () => number;
  private last: { from: Vector; section: Section; envelopes?: Envelopes; marks: Mark[] } | undefined;

  constructor(stepper: Stepper, objective: Objective, reach: () => number) {
    this.stepper = stepper;
    this.objective = objective;
    this.reach = reach;
  }

  private get free(): boolean {
    return this.stepper.moves === ALONG;
  }

  start = this.weighed(() => ({ marks: atomMarks(this.stepper) }));

  gradient = this.weighed((): Scene => {
    const { x, gradient, value } = this.stepper.segment;
    return {
      marks: [...atomMarks(this.stepper), this.downhill()],
      numbers: { x_k: x, "f(x_k)": value, g_k: gradient },
    };
  });

  oracle = this.weighed((): Scene => {
    const {
      segment: { x, gradient },
      vertex,
      gap,
    } = this.stepper;
    if (this.free) {
      const marks = [
        ...ballMarks(this.stepper, this.reach()),
        this.downhill(),
        point(shifted(x, this.reach(), vertex), { label: "v", hollow: true }),
      ];
      return { marks, numbers: { v_k: vertex, "\\lVert g_k \\rVert_*": gap } };
    }
    return {
      marks: [...atomMarks(this.stepper), this.downhill(), point(vertex, { label: "v", tone: "ink" })],
      numbers: { v_k: vertex, "\\text{gap}": gap },
      details: { sweep: { from: x.slice(), to: vertex.slice(), gradient: gradient.slice() } },
    };
  });

  away = this.weighed((): Scene => {
    const { moves, vertex, segment } = this.stepper;
    if (!(moves instanceof AtomMoves)) return {};
    const worst = moves.active.pointOf(moves.worst);
    const words = {
      towards: "Going towards $v$ gains more than going away from $a$.",
      away: "Going away from $a$ gains more than going towards $v$.",
      pairwise: "Weight will go straight from $a$ to $v$.",
      drop: "",
    };
    return {
      marks: [
        ...atomMarks(this.stepper),
        point(vertex, { label: "v", tone: "ink" }),
        point(worst, { label: "a", tone: "bad" }),
        this.line(),
      ],
      numbers: { a_k: worst, "\\text{its weight}": moves.worst.weight, "t_{\\max}": segment.longest },
      words: `The atom $a$ is the worst for this gradient. ${words[moves.kind]}`,
    };
  });

  step = this.weighed((): Scene => {
    const { segment, step, rule, vertex } = this.stepper;
    const section = sectionOf(this.stepper, this.objective);
    const marks = this.free ? ballMarks(this.stepper, step) : [this.line(), point(vertex, { label: "v", tone: "ink" })];
    marks.push(...refusedMarks(this.stepper));
    const { x, direction, longest } = segment;
    const envelopes = rule.order && envelopesAlong(this.objective, x, direction, rule.order, step, longest / 1.15);
    this.last = { from: x.slice(), section, envelopes, marks };
    const last = section.chosen.trials.at(-1);
    const rejected = (rule.trials?.length ?? 1) - 1;
    const tested = rule.rejections !== undefined && last?.curvature !== undefined;
    return {
      marks: [
        ...atomMarks(this.stepper),
        ...marks,
        point(segment.pointAt(step, zeros(vertex.length)), { hollow: true }),
      ],
      numbers: { t_k: step, ...(last?.curvature !== undefined && { M: last.curvature }), "f(x_k)": segment.value },
      words: tested
        ? `The parabola with $M$ = ${numeral(last.curvature, 3)} lies above $f$ at its lowest point, after ${counted(rejected, "rejection")}.`
        : undefined,
      details: { section, envelopes },
    };
  });

  move = this.weighed((): Scene => {
    const {
      segment: { x, value },
      gap,
      moves,
    } = this.stepper;
    const { from = x, section, envelopes, marks = [] } = this.last ?? {};
    const dropped = moves.kind === "drop";
    return {
      marks: [
        ...atomMarks(this.stepper),
        ...marks,
        arrow(from, x, {
          tone: moves.kind === "towards" ? "gradient" : "bad",
          label: moves.kind === "towards" ? undefined : moves.kind,
        }),
      ],
      numbers: {
        "x_{k+1}": x,
        "f(x_{k+1})": value,
        [this.free ? "\\lVert g_{k+1} \\rVert_*" : "\\text{gap}"]: gap,
        ...(moves instanceof AtomMoves && { "\\text{atoms}": moves.active.atoms.length }),
      },
      words: dropped ? "The step took all of that atom's weight, so it leaves the active set." : undefined,
      details: { section, envelopes },
    };
  });

  private weighed(scene: () => Scene): () => Scene {
    return () => withWeights(this.stepper, scene());
  }

  private downhill(): Mark {
    const { x, gradient } = this.stepper.segment;
    return arrow(x, shifted(x, -this.reach() / (norm(gradient) || 1), gradient), {
      label: "downhill",
      tone: "gradient",
    });
  }

  private line(): Mark {
    const { x, direction, longest } = this.stepper.segment;
    return path([x, shifted(x, longest, direction)], { dashed: true, tone: "muted" });
  }
}

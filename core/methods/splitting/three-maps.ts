/** The map of Davis and Yin. Without a smooth term it is Douglas-Rachford's, and without a first it is forward-backward. */
import { dot, type Vector, zeros } from "../../linalg/vector.ts";
import { proximalFor } from "../../splitting/term.ts";
import type { Term } from "../../splitting/terms.ts";
import type { Run } from "../run.ts";
import { arrow, type Mark, path, point, type Scene } from "../scene.ts";
import { phase } from "../step.ts";
import type { Operator } from "./operator.ts";

export interface Slots {
  readonly smooth?: Term;
  readonly first?: Term;
  readonly second?: Term;
}

/** What a method calls the three parts of the map. It may leave out the first. */
type Names<Phase> = readonly [Phase | undefined, Phase, Phase];

function same(a: Vector, b: Vector): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function threeMaps<Phase extends string>(
  run: Run,
  slots: Slots,
  L: number,
  names: Names<Phase>,
): Operator<Phase> {
  const size = run.x.length;
  const [y, r, z, slope, input, output] = Array.from({ length: 6 }, () => zeros(size));
  const [firstProx, secondProx] = [proximalFor(slots.first), proximalFor(slots.second)];
  const plain = slots.smooth?.objective;
  const smooth = plain && run.objective.part(plain);
  let [lastStep, from] = [NaN, input];

  /** Reading x and the next application ask for the same point, unless inertia or an anchor has moved it. */
  function firstMap(step: number, s: Vector): Vector {
    if (!slots.first) return s;
    if (step === lastStep && same(s, input)) return output;
    lastStep = step;
    input.set(s);
    firstProx(step, s, output);
    return output;
  }

  const start = (): Mark => point(from, { label: "w" });
  const dotAt = (at: Vector, label: string): Mark => point(at, { label, tone: "ink" });
  function reflected(): Mark[] {
    const mirror = y.map((entry, i) => 2 * entry - from[i]);
    const across = slots.first ? [path([from, mirror], { dashed: true, tone: "muted" }), dotAt(y, "y")] : [];
    return [
      start(),
      ...across,
      ...(plain ? [arrow(mirror, r, { tone: "gradient" })] : []),
      point(r, { label: "r", hollow: true }),
    ];
  }
  function projected(): Scene {
    const mirror = z.map((entry, i) => 2 * entry - r[i]);
    const across =
      plain || !slots.first
        ? []
        : [path([z, mirror, from], { dashed: true, tone: "muted" }), point(mirror, { label: "2z − r", hollow: true })];
    return { marks: [...reflected(), arrow(r, z, { tone: "ink" }), dotAt(z, "z"), ...across], numbers: { z } };
  }
  const scenes = [
    (): Scene => ({ marks: [start(), arrow(from, y, { tone: "ink" }), dotAt(y, "y")], numbers: { y } }),
    (): Scene => ({ marks: reflected(), numbers: { r } }),
    projected,
  ];

  return {
    start: run.x.slice(),
    apply(step, w, out, counted) {
      from = w;
      y.set(firstMap(step, w));
      (counted ? smooth : plain)?.gradient(y, slope);
      if (slots.first) for (let i = 0; i < size; i++) r[i] = 2 * y[i] - w[i] - step * slope[i];
      else for (let i = 0; i < size; i++) r[i] = w[i] - step * slope[i];
      secondProx(step, r, z);
      if (slots.first) for (let i = 0; i < size; i++) out[i] = w[i] + (z[i] - y[i]);
      else out.set(z);
    },
    read: (step, s, x) => x.set(firstMap(step, s)),
    limit: (step) => 2 - (step * L) / 2,
    fault: () =>
      Object.values(slots).some((term) => term?.curvature().convex === false) ? "a term is not convex" : undefined,
    squared: (_step, difference) => dot(difference, difference),
    phases: names.flatMap((name, i) => (name ? [phase(name, scenes[i])] : [])),
    movesWithStep: names[0] !== undefined,
    outputs: { y, z },
  };
}

/** What a map over a tuning can say of proofs: where the certified rate is 1, and where the named tunings lie. */
import { contours, greatest, range } from "d3";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { questionAbout } from "../../../core/experiment/conversions.ts";
import { findAlgorithm } from "../../../core/methods/algorithms.ts";
import { findMethod } from "../../../core/methods/index.ts";
import { evaluateIn, type Scope } from "../../../core/params.ts";
import { SweepTable } from "../../../core/sweep/table.ts";
import { Pool } from "../../../workers/pool.ts";
import { isInside, type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { type Label, PointLabels } from "../../plot/PointLabels.tsx";
import { type AnyOutcome, isAnswer } from "../../state/outcome.ts";
import { setPending } from "../../state/pending.ts";
import type { Swept } from "../../sweep/state.ts";
import { useSteady } from "../run/slice.ts";
import { type Ruler, standIn } from "./grid.ts";

const COEFFICIENTS = ["step", "momentum", "extrapolation"];
/** Stands for a rate where nothing at all was accepted: the top of the bisection. */
const NO_RATE = 2;

/** The two-step method whose coefficients the map's axes are, with the class that it is tuned for. */
export interface Tuned extends Scope {
  readonly type: string;
  readonly names: readonly string[];
}

export function tunedOn(rulers: readonly Ruler[], outcome: AnyOutcome | undefined, run: number): Tuned | undefined {
  const names = rulers.map(
    ({ axis }) => /^(?:problem\.algorithm|runs\.[^.]+\.params)\.(\w+)$/.exec(axis.at)?.[1] ?? "",
  );
  if (!outcome || !rulers.every(({ axis }) => axis.scale) || !names.every((name) => COEFFICIENTS.includes(name)))
    return undefined;
  if (isAnswer(outcome)) {
    const { algorithm, class: scope } = outcome.plan.problem;
    return algorithm && { ...scope, type: algorithm.type, names };
  }
  const plan = outcome.plan.runs[run];
  return plan?.curvature?.known && "extrapolation" in plan.values
    ? { L: plan.curvature.L, mu: plan.curvature.mu, type: plan.method, names }
    : undefined;
}

/** The method's own tuning, under its author's name, and plain gradient descent. */
export function namedTunings({ type, names, L, mu }: Tuned): { text: string; at: Point }[] {
  const scope = { L, mu, known: true, convex: true };
  const owners = [...new Set([type, "gradient-descent"])];
  return owners.flatMap((id) => {
    const defaults = findAlgorithm(id)?.defaults?.({}, scope);
    if (!defaults || typeof defaults === "string") return [];
    const written = names.map((name) => (defaults[name] === "momentum" ? defaults.momentum : defaults[name]));
    if (written.includes("schedule")) return [];
    const [a, b] = written.map((value) => Number(typeof value === "string" ? evaluateIn(value, scope) : value));
    const text = id === "gradient-descent" ? "gradient descent" : (findMethod(id)?.source?.authors.split(",")[0] ?? id);
    return [{ text, at: [a, b] as const }];
  });
}

interface Rates {
  readonly columns: number;
  readonly rows: number;
  /** With the second axis fastest; NaN where there is no rate. */
  readonly values: ArrayLike<number>;
  isDone(cell: number): boolean;
}

/** Contours of the certified rate over a map. The rates may be on a coarser grid between the same ends. */
export function RateContours({
  rates,
  rulers,
  levels,
}: {
  readonly rates: Rates;
  readonly rulers: readonly Ruler[];
  readonly levels: readonly number[];
}): ReactNode {
  const area = useArea();
  const { columns, rows, values, isDone } = rates;
  const depths = range(columns * rows).map(
    (at) => -(values[standIn(at % columns, Math.floor(at / columns), rows, isDone)] || NO_RATE),
  );
  const place = (position: number[]): Point | undefined => {
    const [a, b] = rulers.map(({ at, axis }, i) =>
      at(((position[i] - 0.5) * (axis.count - 1)) / ([columns, rows][i] - 1)),
    );
    return pixelsOf(area, a, b);
  };
  const isInner = (position: number[]): boolean =>
    position[0] >= 0.5 && position[0] <= columns - 0.5 && position[1] >= 0.5 && position[1] <= rows - 0.5;
  const lines = levels.map((level) => {
    const rings = contours().size([columns, rows]).contour(depths, -level).coordinates.flat();
    const inner = rings
      .flat()
      .filter(isInner)
      .map(place)
      .filter((at) => at !== undefined);
    const outline = rings
      .flatMap((ring) =>
        ring.map((at, i) => (isInner(at) ? `${i > 0 && isInner(ring[i - 1]) ? "L" : "M"}${place(at)}` : "")),
      )
      .join("");
    const top = greatest(
      inner.filter((at) => isInside(area, at)),
      ([left, height]) => -height - 0.3 * Math.abs(left - area.width / 2),
    );
    return { level, outline, top };
  });
  const labels = lines.flatMap(({ level, top }): Label[] =>
    top ? [{ text: level === 1 ? "proved inside: ρ = 1" : `ρ = ${level}`, at: top, colour: "var(--ink)" }] : [],
  );
  return (
    <SvgLayer>
      {lines.map(({ level, outline }) => (
        <g key={level} fill="none" strokeLinejoin="round">
          <path d={outline} stroke="#1a2130" strokeWidth={level === 1 ? 4.5 : 2.6} />
          <path d={outline} stroke="#fff" strokeWidth={level === 1 ? 2.2 : 1} />
        </g>
      ))}
      <PointLabels labels={labels} within={area} />
    </SvgLayer>
  );
}

const OVERLAY_CELLS = 17;
/** A contour needs few digits, and each digit is three more solves. */
const OVERLAY_TOLERANCE = 4e-3;
const OVERLAY_LEVELS = [1, 0.9, 0.8];

/** The certified map, laid over a measured one. */
export function CertifiedOverlay({
  swept,
  rulers,
  run,
  tuned,
}: {
  readonly swept: Swept;
  readonly rulers: readonly Ruler[];
  readonly run: number;
  readonly tuned: Tuned;
}): ReactNode {
  const [shown, setShown] = useState<{ table: SweepTable }>();
  const spec = swept.experiment.runs[run];
  const experiment = useSteady({
    problem: questionAbout(
      { ...spec, params: { ...spec.params, ...Object.fromEntries(tuned.names.map((name) => [name, undefined])) } },
      tuned,
    ),
    runs: [{ method: "lyapunov-rate" }],
    stop: { tolerance: OVERLAY_TOLERANCE },
    sweep: {
      axes: rulers.map(({ axis }, i) => ({
        at: `problem.algorithm.${tuned.names[i]}`,
        from: Number(axis.valueAt(0)),
        to: Number(axis.valueAt(axis.count - 1)),
        count: OVERLAY_CELLS,
        scale: axis.scale,
      })),
    },
  });
  useEffect(() => {
    const table = new SweepTable(OVERLAY_CELLS ** 2, 1);
    const pool: Pool<"sweep"> = new Pool("sweep", (busy) => setPending(pool, busy));
    setShown(undefined);
    pool.request((share) => ({ ...share, experiment }), table.size, {
      news(batch) {
        table.add(batch);
        if (table.finished > table.size / 4) setShown({ table });
      },
    });
    return () => pool.cancel();
  }, [experiment]);
  const rates = useMemo(
    () =>
      shown && {
        columns: OVERLAY_CELLS,
        rows: OVERLAY_CELLS,
        values: shown.table.columns.value ?? [],
        isDone: (cell: number) => shown.table.done[cell] === 1,
      },
    [shown],
  );
  return rates && <RateContours rates={rates} rulers={rulers} levels={OVERLAY_LEVELS} />;
}

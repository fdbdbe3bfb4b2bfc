/** Which picture suits a fit, and where its dots and its line go. */
import { extent, range } from "d3";
import { coefficientsOf } from "../../../core/data/legend.ts";
import { type Rows, readMatrix } from "../../../core/functions/matrices.ts";
import type { Axis } from "../../plot/Axes.tsx";
import type { Point } from "../../plot/area.ts";
import type { Fitted } from "./fitted.ts";

type Vector = Float64Array;

export interface Picture {
  readonly caption: string;
  readonly across: Axis;
  readonly up: Axis;
  /** For each dot, whether it is of the second class. */
  readonly second: readonly boolean[] | undefined;
  dots(x: Vector): [Vector, Vector];
  line(x: Vector): Point[];
}

/** Every frame redraws them all. */
const MOST_DOTS = 2000;
const JITTER = 0.12;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

function everyNth(A: Rows, stride: number): Rows {
  if (!("columns" in A)) return A.filter((_, i) => i % stride === 0);
  const entries = A.entries
    .filter(([i]) => (i - 1) % stride === 0)
    .map(([i, j, value]) => [(i - 1) / stride + 1, j, value]);
  return { rows: Math.ceil(A.rows / stride), columns: A.columns, entries };
}

function axisOf(label: string, ...values: Vector[]): Axis {
  const [low = 0, high = 0] = extent(values.flatMap((part) => [...part]).filter(Number.isFinite));
  const margin = 0.06 * (high - low) || 1;
  return { label, domain: [low - margin, high + margin] };
}

const curve = ({ domain: [low, high] }: Axis, height: (t: number) => number): Point[] =>
  range(101)
    .map((k) => low + ((high - low) * k) / 100)
    .map((t) => [t, height(t)]);

export function pictureOf({ legend, A, targets, classifies }: Fitted, last: Vector): Picture {
  const stride = Math.ceil(targets.length / MOST_DOTS);
  const map = readMatrix(everyNth(A, stride), "");
  const { features, target, offset = 0 } = legend;
  const observed = Float64Array.from(
    targets.filter((_, i) => i % stride === 0),
    (value) => value + offset,
  );
  const thinned = stride > 1 ? ` One row in ${stride} is drawn.` : "";
  function scores(x: Vector, shift = offset): Vector {
    const out = new Float64Array(map.rows);
    map.apply(x, out);
    return out.map((score) => score + shift);
  }
  const feature = (j: number): Vector =>
    scores(
      last.map((_, k) => (k === j ? (legend.scales?.[j] ?? 1) : 0)),
      legend.centres?.[j] ?? 0,
    );

  const lowest = targets.reduce((least, value) => Math.min(least, value));
  const second = classifies ? Array.from(observed, (value) => value > lowest) : undefined;
  if (second && features.length === 2) {
    const dots: [Vector, Vector] = [feature(0), feature(1)];
    const [across, up] = dots.map((values, j) => axisOf(features[j], values));
    function line(x: Vector): Point[] {
      const {
        slopes: [a, b],
        intercept,
      } = coefficientsOf(legend, x);
      if (b !== 0) return curve(across, (t) => -(intercept + a * t) / b);
      return up.domain.map((height) => [-intercept / a, height]);
    }
    return {
      caption: `Along the line, the fit finds both classes equally likely.${thinned}`,
      across,
      up,
      second,
      dots: () => dots,
      line,
    };
  }

  const heights = second ? observed.map((_, i) => Number(second[i]) + JITTER * (((i * GOLDEN) % 1) - 0.5)) : observed;
  const up = second ? axisOf(`chance that ${target} is ${legend.classes?.[1] ?? 1}`, heights) : axisOf(target, heights);
  const link = (score: number): number => (second ? 1 / (1 + Math.exp(-score)) : score);
  if (features.length === 1) {
    const values = feature(0);
    const across = axisOf(features[0], values);
    function line(x: Vector): Point[] {
      const { slopes, intercept } = coefficientsOf(legend, x);
      return curve(across, (t) => link(intercept + slopes[0] * t));
    }
    return {
      caption: `Each dot is a row, and the line is the fit at this step.${thinned}`,
      across,
      up,
      second,
      dots: () => [values, heights],
      line,
    };
  }
  const across = second ? axisOf("score", scores(last)) : axisOf(`fitted ${target}`, scores(last), heights);
  const caption = second
    ? "A good fit scores the two classes far apart."
    : "The better the fit, the nearer the rows lie to the diagonal.";
  return {
    caption: caption + thinned,
    across,
    up,
    second,
    dots: (x) => [scores(x), heights],
    line: () => curve(across, link),
  };
}

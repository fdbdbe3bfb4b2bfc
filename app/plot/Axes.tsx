import { range } from "d3";
import { memo, type ReactNode } from "react";
import type { Area, Scale } from "./area.ts";
import { shown } from "./labels.ts";

export interface Axis {
  readonly domain: readonly [number, number];
  readonly label: string;
  readonly log?: boolean;
  /** Whether only whole numbers get a tick. */
  readonly whole?: boolean;
  /** Ticks of its own, for an axis of names. */
  readonly ticks?: readonly { readonly at: number; readonly text: string }[];
}

export interface Margin {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

function logTicks(scale: Scale, count: number): number[] {
  const [low, high] = scale
    .domain()
    .map(Math.log10)
    .sort((a, b) => a - b);
  if (high - low < 0.7)
    return scale
      .copy()
      .ticks(count)
      .filter((_, i, all) => i % Math.ceil(all.length / count) === 0);
  const gap = Math.ceil((high - low) / count);
  const leads = count / (high - low) >= 3 ? [1, 2, 5] : [1];
  return range(Math.floor(low / gap) * gap, high + 1e-9, gap)
    .flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)))
    .filter((tick) => Math.log10(tick) >= low - 1e-9 && Math.log10(tick) <= high + 1e-9);
}

/** A round number in few characters, such as "20k". */
export function brief(tick: number, digits: number): string {
  const size = Math.abs(tick);
  if (size >= 1e4 && size < 1e6 && tick % 1000 === 0) return `${shown(tick / 1000)}k`;
  if (size >= 1e6 && size < 1e9 && tick % 1e4 === 0) return `${shown(tick / 1e6)}M`;
  return size >= 1e9 ? tick.toExponential().replace("e+", "e").replace("-", "−") : shown(tick, digits);
}

export function ticksOf(axis: Axis, scale: Scale, count: number): readonly { at: number; text: string }[] {
  if (axis.ticks) return axis.ticks;
  const all = axis.log ? logTicks(scale, count) : scale.ticks(count);
  const ticks = axis.whole ? all.filter(Number.isInteger) : all;
  const finest = Math.abs(ticks[1] - ticks[0]) || 1;
  const digits = axis.log
    ? 3
    : Math.min(15, 3 + Math.ceil(Math.log10(Math.max(...ticks.map(Math.abs), finest) / finest)));
  return ticks.map((at) => ({ at, text: brief(at, digits) }));
}

interface Props {
  readonly area: Area;
  readonly x: Axis;
  readonly y: Axis;
  readonly grid: boolean;
  readonly left: number;
}

export const Axes = memo(function Axes({ area, x, y, grid, left }: Props): ReactNode {
  const { width, height } = area;
  return (
    <svg className="layer axes" width={width} height={height} aria-hidden="true">
      {ticksOf(x, area.x, Math.max(2, width / 80)).map(({ at, text }) => (
        <g key={at} transform={`translate(${area.x(at)},${height})`}>
          <line y2={4} />
          <text y={16} textAnchor="middle">
            {text}
          </text>
        </g>
      ))}
      {ticksOf(y, area.y, Math.max(3, height / 48)).map(({ at, text }) => (
        <g key={at} transform={`translate(0,${area.y(at)})`}>
          <line x2={-4} />
          {grid && <line className="grid" x2={width} />}
          <text x={-7} dy="0.34em" textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      <path d={`M0,0V${height}H${width}`} />
      <text className="axis-label" x={width / 2} y={height + 31} textAnchor="middle">
        {x.label}
      </text>
      <text
        className="axis-label"
        transform={`translate(${11 - left},${height / 2}) rotate(${y.label.length > 3 ? -90 : 0})`}
        textAnchor="middle"
      >
        {y.label}
      </text>
    </svg>
  );
});

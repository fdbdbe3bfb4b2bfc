import { line, range, scaleLinear } from "d3";
import type { ReactNode } from "react";
import { type Layout, SensorAxis } from "../../core/sources/instrument.ts";

const [WIDTH, HEIGHT, KEY_WIDTH] = [240, 54, 70];

/** One sensor, the spread of a source and the kernel, along the first axis and each scaled to the same height. */
export function OpticsInset({ layout }: { readonly layout: Layout }): ReactNode {
  const { optics, spacing } = new SensorAxis(layout, 0);
  const reach = Math.max(optics.reading.radius, optics.kernel.radius);
  const x = scaleLinear([-reach, reach], [2, WIDTH - KEY_WIDTH]);
  const y = scaleLinear([0, 1], [HEIGHT - 3, 3]);
  const half = layout.sensorRadius * spacing;
  const outline = (f: (t: number) => number): string =>
    line()(range(-80, 81).map((i) => [x((reach * i) / 80), y(f((reach * i) / 80) / f(0))])) ?? "";
  const key = [
    ["sensor", "var(--muted)"],
    ["spread", "var(--accent)"],
    ["kernel ρ", "var(--ink)"],
  ];
  return (
    <svg
      className="optics"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label="A sensor, the spread and the kernel"
    >
      <rect x={x(-half)} y={y(1)} width={x(half) - x(-half)} height={y(0) - y(1)} fill={key[0][1]} opacity={0.35} />
      <path d={outline(optics.spread)} fill="none" stroke={key[1][1]} strokeWidth={2.5} />
      <path d={outline(optics.kernel.at)} fill="none" stroke={key[2][1]} strokeDasharray="3 3" />
      {key.map(([name, colour], i) => (
        <text key={name} x={WIDTH - KEY_WIDTH + 10} y={14 + 16 * i} fill={colour} fontSize={12}>
          {name}
        </text>
      ))}
    </svg>
  );
}

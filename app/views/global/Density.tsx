import { range } from "d3";
import type { ReactNode } from "react";
import { useArea } from "../../plot/area.ts";
import { Handle } from "../../plot/Handle.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { type Label, PointLabels } from "../../plot/PointLabels.tsx";
import { percent, pinCentre, type Side } from "./use-sampling.ts";

const SAMPLES = 160;
const HEADROOM = 1.2;

interface Props {
  readonly side: Side;
}

function Layers({ side: { centre, plain, truncated, domain } }: Props): ReactNode {
  const area = useArea();
  const { lower, upper, lost } = truncated;
  const at = (law: Side["plain"], x: number): [number, number] => [area.x(x), area.y(law.density(x))];
  function curve(law: Side["plain"], from: number, to: number): string {
    const xs = range(SAMPLES).map((i) => from + ((to - from) * i) / SAMPLES);
    const corners = [...xs, to, Math.min(Math.max(centre, from), to)].sort((a, b) => a - b);
    return corners.map((x) => at(law, x)).join("L");
  }
  const under = (law: Side["plain"], from: number, to: number): string =>
    `M${area.x(from)},${area.height}L${curve(law, from, to)}V${area.height}Z`;
  const inwards = centre > (lower + upper) / 2 ? -1 : 1;
  const flank = (share: number): number => truncated.quantile(inwards > 0 ? share : 1 - share);
  const labels: Label[] = [
    { text: "truncated", at: at(truncated, flank(0.62)), colour: "var(--accent)", towards: [inwards, -1] },
    { text: "plain", at: at(plain, centre), colour: "var(--ink)", towards: [0, 1] },
    ...[lower, upper].map(
      (wall, end): Label => ({
        text: `${percent(lost[end])} lost`,
        at: at(plain, wall),
        colour: "var(--bad)",
        towards: [2 * end - 1, -1],
      }),
    ),
  ];
  return (
    <>
      <SvgLayer>
        <rect
          className="sampler-box"
          x={area.x(lower)}
          y={-2}
          width={area.x(upper) - area.x(lower)}
          height={area.height + 4}
        />
        <path className="density-lost" d={under(plain, domain[0], lower) + under(plain, upper, domain[1])} />
        <path className="density-truncated" d={under(truncated, lower, upper)} />
        <path className="density-plain" d={`M${curve(plain, ...domain)}`} />
        <PointLabels labels={labels} within={area} />
      </SvgLayer>
      <Handle at={[centre, truncated.density(centre)]} name="Peak" onMove={([to]) => pinCentre([to])} />
    </>
  );
}

/** The densities of the plain and the truncated law in one coordinate. */
export function Density(props: Props): ReactNode {
  const { domain, name, centre, truncated } = props.side;
  return (
    <Plot x={{ domain, label: name }} y={{ domain: [0, HEADROOM * truncated.density(centre)], label: "density" }}>
      <Layers {...props} />
    </Plot>
  );
}

import type { ReactNode } from "react";
import { seededRandom } from "../../../core/random.ts";
import { type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { Handle } from "../../plot/Handle.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marks } from "../../plot/Marks.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { percent, pinCentre, type Side, shareLost } from "./use-sampling.ts";

const COUNT = 500;
/** The same uniform numbers serve every law and every centre, so that the points slide and do not flicker. */
const random = seededRandom(1);
const SHARES = Array.from({ length: COUNT }, (): Point => [random.uniform(), random.uniform()]);

interface Law {
  readonly title: string;
  caption(lost: string): string;
  draw(side: Side, share: number): number;
}

export const LAWS: readonly Law[] = [
  {
    title: "Plain law",
    caption: (lost) => `${lost} of the draws miss the box.`,
    draw: ({ plain }, share) => plain.quantile(share),
  },
  {
    title: "Clamped law",
    caption: (lost) => `That ${lost} piles up on the walls.`,
    draw: ({ plain, truncated: { lower, upper } }, share) => Math.min(Math.max(plain.quantile(share), lower), upper),
  },
  {
    title: "Truncated law",
    caption: () => "Every draw falls inside.",
    draw: ({ truncated }, share) => truncated.quantile(share),
  },
];

interface Props {
  readonly law: Law;
  /** Two of them. */
  readonly sides: readonly Side[];
}

function Layers({ law, sides }: Props): ReactNode {
  const area = useArea();
  const [across, up] = sides.map(({ truncated }) => truncated);
  const points = SHARES.map((shares) => Float64Array.from(sides, (side, axis) => law.draw(side, shares[axis])));
  const isInside = ([x, y]: Float64Array): boolean =>
    x > across.lower && x < across.upper && y > up.lower && y < up.upper;
  const [left, top] = [area.x(across.lower), area.y(up.upper)];
  return (
    <>
      <SvgLayer>
        <rect
          className="sampler-box"
          x={left}
          y={top}
          width={area.x(across.upper) - left}
          height={area.y(up.lower) - top}
        />
        <Marks
          marks={[
            { type: "cloud", points: points.filter(isInside), tone: "muted" },
            { type: "cloud", points: points.filter((x) => !isInside(x)), tone: "bad" },
          ]}
          place={(x) => pixelsOf(area, x[0], x[1])}
          run={0}
        />
      </SvgLayer>
      <Handle at={[sides[0].centre, sides[1].centre]} name="Centre" onMove={pinCentre} />
    </>
  );
}

/** Draws from one law, about a centre that can be dragged. */
export function Draws(props: Props): ReactNode {
  const { law, sides } = props;
  const [x, y] = sides.map(({ domain, name }) => ({ domain, label: name }));
  const isSquarish = Math.abs(Math.log((x.domain[1] - x.domain[0]) / (y.domain[1] - y.domain[0]))) < Math.LN2;
  return (
    <Pane title={law.title} caption={law.caption(percent(shareLost(sides)))}>
      <Plot x={x} y={y} equal={isSquarish ? "shrink" : undefined} margin={{ left: 40, right: 4 }}>
        <Layers {...props} />
      </Plot>
    </Pane>
  );
}

/** The worst case over one or two free steps, with the search drawn on it. */
import { contours, extent, geoPath, geoTransform, interpolateLab, range } from "d3";
import { type ReactNode, useMemo } from "react";
import type { StepLandscape, StepLandscapeRequest } from "../../../workers/jobs/step-landscape.ts";
import { type Point, useArea } from "../../plot/area.ts";
import { COLOUR_BAR_MARGIN, ColourBar } from "../../plot/ColourBar.tsx";
import { Curves } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import type { Answer, RunOutcome } from "../../state/outcome.ts";
import { useJob } from "../../state/use-job.ts";
import { useSteady } from "../run/slice.ts";
import { type Cell, cellsOf, useBestSoFar } from "./search-trace.ts";

interface Props {
  readonly outcome: Answer;
  readonly run: RunOutcome;
}

const BANDS = 12;
/** The pictures end at this many times the least worst case, or the walls would flatten the valley. */
const CEILING = 12;

function reachOf({ values }: StepLandscape): [number, number] {
  const [least = 1, most = 1] = extent(values.filter((value) => value > 0));
  return [least, Math.max(1.01 * least, Math.min(most, CEILING * least))];
}

function Heat({ landscape }: { readonly landscape: StepLandscape }): ReactNode {
  const { width, height } = useArea();
  const palette = usePalette();
  const { places, values } = landscape;
  const count = places.length;
  const bands = useMemo(() => {
    const [least, most] = reachOf(landscape);
    const tracer = contours().size([count, count]);
    const depths = values.map((value) => -Math.log(value > 0 ? value : Number.MAX_VALUE));
    return range(BANDS, 0, -1).map((i) => {
      const level = least * (most / least) ** ((i / BANDS) ** 1.7);
      return { level, region: tracer.contour(depths, -Math.log(level)) };
    });
  }, [landscape, values, count]);
  const pathOf = geoPath(
    geoTransform({
      point(a, b) {
        this.stream.point((a * width) / count, height - (b * height) / count);
      },
    }),
  );
  const shade = (depth: number): string => interpolateLab(palette["ground-high"], palette["ground-low"])(depth / BANDS);
  return (
    <>
      <SvgLayer>
        <rect width={width} height={height} fill={shade(0)} />
        {bands.map(({ level, region }, i) => (
          <path key={level} className="design-band" d={pathOf(region) ?? ""} fill={shade(i + 1)} />
        ))}
      </SvgLayer>
      <ColourBar
        label="worst"
        colours={range(BANDS + 1).map((i) => shade(BANDS - i))}
        ticks={bands.map(({ level }, i) => ({ at: (BANDS - i) / (BANDS + 1), text: shown(level, 2) })).toReversed()}
      />
    </>
  );
}

/** With one step a box is an interval, and is drawn as high as its bound. */
function Search({ outcome, run, flat }: Props & { readonly flat: boolean }): ReactNode {
  const area = useArea();
  const cells = useMemo(() => cellsOf(run), [run]);
  const { tick, path } = useBestSoFar(outcome, run);
  const { upper } = run.trace.columns;
  const points = path.flatMap(([a, b], i): Point[] => {
    const up = flat ? upper[i] : b;
    return Number.isFinite(up) ? [[area.x(a), area.y(up)]] : [];
  });
  function rectangle({ tick: at, left, right, bottom, top, bound, pruned }: Cell): ReactNode {
    const [high, low] = flat ? [bound > 0 ? area.y(bound) : area.height, area.height] : [area.y(top), area.y(bottom)];
    return (
      <rect
        key={at}
        className="design-box"
        data-pruned={pruned || undefined}
        data-current={at === tick || undefined}
        x={area.x(left)}
        y={high}
        width={area.x(right) - area.x(left)}
        height={Math.max(0, low - high)}
      />
    );
  }
  const head = points.at(-1);
  const colour = runColour(run.index);
  return (
    <SvgLayer>
      {cells.filter((cell) => cell.tick === tick || (cell.tick < tick && (cell.pruned || !flat))).map(rectangle)}
      <polyline className="replay-path" points={points.join(" ")} stroke={colour} />
      {[...new Map(points.map((point) => [String(point), point]))].map(([key, [left, top]]) => (
        <circle key={key} cx={left} cy={top} r={3} fill={colour} />
      ))}
      {head && <Marker run={run.index} at={head} />}
    </SvgLayer>
  );
}

export function Landscape({ outcome, run, steps }: Props & { readonly steps: 1 | 2 }): ReactNode {
  const palette = usePalette();
  const { lower, upper } = run.plan.values as { lower: number; upper: number };
  const answer = useJob(
    "stepLandscape",
    useSteady<StepLandscapeRequest>({ spec: outcome.plan.problem.spec, steps, lower, upper }),
  );
  const landscape = answer?.request.steps === steps ? answer.news : undefined;
  const curves = useMemo(
    () => (landscape ? [{ xs: landscape.places, ys: landscape.values, colour: palette.ink, width: 1.6 }] : []),
    [landscape, palette],
  );
  const domain = [lower, upper] as const;
  function picture(): ReactNode {
    const search = <Search outcome={outcome} run={run} flat={steps === 1} />;
    if (steps === 2) {
      return (
        <Plot
          x={{ domain, label: "first step × L" }}
          y={{ domain, label: "second step × L" }}
          margin={{ right: COLOUR_BAR_MARGIN }}
        >
          {landscape && answer?.request.upper === upper && <Heat landscape={landscape} />}
          {search}
        </Plot>
      );
    }
    if (!landscape) return <Blank>Solving…</Blank>;
    const [least, most] = reachOf(landscape);
    return (
      <Plot x={{ domain, label: "step × L" }} y={{ domain: [least / 1.5, 1.1 * most], label: "worst case", log: true }}>
        <Curves curves={curves} />
        {search}
      </Plot>
    );
  }
  return (
    <Pane
      title="The landscape of steps"
      caption={
        steps === 2
          ? "The path walks downhill into a kink. Then boxes split, and grey out once they are shown to hold nothing better."
          : "The path walks downhill. Then the range splits, and each grey piece is as high as its lower bound."
      }
    >
      {picture()}
    </Pane>
  );
}

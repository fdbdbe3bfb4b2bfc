import { area as band, extent, line, min, quantile, scaleSymlog } from "d3";
import { type ReactNode, useMemo } from "react";
import type { Filling, Profile } from "../../../core/methods/lattice/filling.ts";
import { capped, depth, type Height, isLower } from "../../../core/methods/lattice/height.ts";
import { brief } from "../../plot/Axes.tsx";
import { useArea } from "../../plot/area.ts";
import { variableName } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { runColour } from "../../plot/palette.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { directionText } from "./Minimisers.tsx";
import { hillAt, PSI, pitAt, psiScale, type Tide, waterLevel } from "./tide.ts";
import { useTide } from "./use-tide.ts";

type Sample = Profile["samples"][number];

/** The two storeys of the picture, as shares of its height. */
const UPPER = [0.46, 0.96];
const LOWER = [0.02, 0.36];
const MOST_TURNS = 8;
const lowerStorey = (height: number): number => LOWER[0] + (LOWER[1] - LOWER[0]) * psiScale(height);

/** A scale for f that is even near the level and squeezes the high walls, and cuts off infeasible depths. */
function upperStorey({ samples }: Profile, marked: readonly number[]) {
  const feasible = samples.filter(({ violation }) => violation === 0);
  const lowest = min(feasible, ({ value }) => value) ?? -Infinity;
  const values = [...samples.map(({ value }) => value).filter((value) => value >= lowest), ...marked].filter(
    Number.isFinite,
  );
  const [low = 0, high = 0] = extent(values);
  const even = Math.max(quantile(values, 0.12) ?? 0, marked[0] ?? low) - low || high - low || 1;
  const scale = scaleSymlog([0, high - low || 1], UPPER).constant(3 * even);
  return { at: (value: number): number => scale(Math.min(Math.max(value, low), high) - low), low, high };
}

interface Props {
  readonly filling: Filling;
  readonly profile: Profile;
  readonly tide: Tide;
  readonly run: number;
  /** From the steps along the walk to the horizontal axis, and from f to the vertical one. */
  readonly across: (step: number) => number;
  readonly up: (value: number) => number;
  /** The least f that there is room for. */
  readonly floor: number;
}

function Layers({ filling, profile, tide, run, across, up, floor }: Props): ReactNode {
  const area = useArea();
  const { centre, ceiling, stage, height } = filling;
  const { samples } = profile;
  const x = (step: number): number => area.x(across(step));
  const y = (value: number): number => area.y(up(value));
  const curve = (of: (sample: Sample) => number, points = samples): string =>
    line<Sample>(({ step }) => x(step), of).defined((sample) => Number.isFinite(of(sample)))(points) ?? "";
  const f = ({ value }: Height): number => (Number.isFinite(value) && value >= floor ? y(value) : NaN);
  const level = centre?.violation === 0 ? area.y(waterLevel(tide, ({ value }) => up(value), UPPER[0])) : NaN;
  const filled = (top: (sample: Sample) => number, bottom: (sample: Sample) => number) =>
    band<Sample>(({ step }) => x(step), bottom, top);
  const land = filled(f, () => area.y(UPPER[0] - 0.03)).defined((sample) => Number.isFinite(f(sample)));
  const water = filled(
    () => level,
    () => area.y(UPPER[0] - 0.02),
  ).defined(({ violation }) => violation === 0);

  const pits = centre ? [...samples, height].filter(({ value, violation }) => isLower(value, violation, centre)) : [];
  const depthOf = ({ value, violation }: Height): number => (centre ? depth(value, violation, centre) : 0);
  const deepest = Math.max(...pits.map(depthOf).filter(Number.isFinite), Number.MIN_VALUE);
  const farthest = Math.max(...samples.map(({ squaredDistance }) => squaredDistance));
  const psi = (sample: Sample): number =>
    area.y(
      lowerStorey(
        centre && isLower(sample.value, sample.violation, centre)
          ? pitAt(Math.min(1, depthOf(sample) / deepest))
          : hillAt(Math.sqrt(sample.squaredDistance / farthest)),
      ),
    );
  const built = stage === "flood" ? 0 : stage === "morph" ? tide.morph : Number(centre !== undefined);

  /** The moving point on a curve: at the walker's own height once it is in a pit, which may be a step off the route. */
  function head(of: (sample: Sample) => number): readonly [number, number] {
    const step = centre ? tide.steps : 0;
    if (!centre || tide.walks.at(-1)?.outcome === "escaped")
      return [x(step), of({ ...height, step, squaredDistance: 0 })];
    const after = Math.max(
      1,
      samples.findIndex((sample) => sample.step >= step),
    );
    const [a, b] = [samples[after - 1], samples[after]];
    return [x(step), of(a) + ((step - a.step) / (b.step - a.step)) * (of(b) - of(a))];
  }
  const onRoute = !centre || stage === "walk" || stage === "flood" || stage === "morph";
  const heads = onRoute ? [head(f), ...(built > 0 ? [head(psi)] : [])].filter((at) => Number.isFinite(at[1])) : [];
  const walked = samples.filter(({ step }) => step >= 0 && step <= tide.steps);
  const last = samples.reduce((a, b) => (x(b.step) > x(a.step) ? b : a));
  const name = (text: string, top: number, className: string): ReactNode =>
    Number.isFinite(top) && (
      <text className={`label ${className}`} x={area.width + 5} y={top} dy="0.34em">
        {text}
      </text>
    );
  const cap = (sample: Sample): number => (Number.isFinite(ceiling) ? y(capped(sample, ceiling)) : NaN);
  return (
    <SvgLayer spill>
      <g className="slice">
        {Number.isFinite(level) && <path className="water" d={water(samples) ?? ""} />}
        <path className="land" d={land(samples) ?? ""} />
        <path className="barred" d={curve((sample) => (sample.violation > 0 ? area.y(UPPER[0] - 0.03) : NaN))} />
        {profile.turns.length <= MOST_TURNS &&
          profile.turns.map((step) => <line key={step} className="turn" x1={x(step)} x2={x(step)} y2={area.height} />)}
        <path className="capped" d={curve(cap)} />
        <path className="objective" d={curve(f)} />
        {Number.isFinite(level) && <line className="level" x2={area.width} y1={level} y2={level} />}
        {name("f", f(last), "objective")}
        {Math.abs(cap(last) - f(last)) > 10 && name("F", cap(last), "capped")}
        {built === 0 && (
          <text className="awaited" x={area.width / 2} y={area.y(LOWER[1] / 2)} textAnchor="middle">
            Ψ comes after the flood
          </text>
        )}
        {built > 0 && (
          <g opacity={built}>
            <path className="hill" d={filled(psi, () => area.height)(samples) ?? ""} />
            <path className="objective" d={curve(psi)} />
            <path d={curve(psi, walked)} stroke={runColour(run)} strokeWidth={2.5} />
            {name("Ψ", psi(last), "objective")}
          </g>
        )}
        <path d={curve(f, walked)} stroke={runColour(run)} strokeWidth={2.5} />
      </g>
      {heads.map((at, storey) => (
        <Marker key={storey === 0 ? "f" : "Psi"} run={run} at={at} size={70} />
      ))}
    </SvgLayer>
  );
}

function Slice({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const { filling, tide } = useTide(outcome);
  const run = useFocus(outcome).index;
  const { profile, centre, walks } = filling ?? {};
  const pit = walks?.at(-1)?.outcome === "escaped" && filling?.stage === "walk" ? filling.height.value : NaN;
  const storey = useMemo(
    () => profile && upperStorey(profile, centre ? [centre.value, pit] : []),
    [profile, centre, pit],
  );
  if (!filling || !tide) return null;
  if (!profile || !storey) return <Blank>The box is a single point, so there is nowhere to walk.</Blank>;
  const { problem } = outcome.plan;
  const { direction, through, samples } = profile;
  const single = problem.dimension === 1;
  const across = (step: number): number => (single ? through[0] + Math.sign(direction) * step : step);
  const ends = [across(samples[0].step), across(samples[samples.length - 1].step)];
  const ticks = [
    ...(centre?.violation === 0 ? [{ at: storey.at(centre.value), text: "f(c)" }] : []),
    ...[storey.high, storey.low].map((value) => ({
      at: storey.at(value),
      text: brief(Math.abs(value) < 1e4 ? value : Number(value.toPrecision(2)), 3),
    })),
    { at: lowerStorey(PSI.peak), text: "π" },
    { at: lowerStorey(PSI.rim), text: "π/2" },
  ].filter(({ at }, i, all) => all.slice(0, i).every((other) => Math.abs(other.at - at) > 0.075));
  const label = `steps from ${centre ? "c" : "x"} along ${directionText(direction)}, then the walls`;
  return (
    <Plot
      x={{
        domain: [Math.min(...ends), Math.max(...ends)],
        label: single ? variableName(problem, 0) : label,
        whole: true,
      }}
      y={{ domain: [0, 1], label: "", ticks }}
      margin={{ left: 56, right: 20 }}
    >
      <Layers
        filling={filling}
        profile={profile}
        tide={tide}
        run={run}
        across={across}
        up={storey.at}
        floor={storey.low}
      />
    </Plot>
  );
}

/** f, F and Psi along the route of the current walk. */
export function WalkSlice({ outcome }: { readonly outcome: Outcome }): ReactNode {
  return (
    <Pane
      title="Along the walk"
      caption="Where $f$ climbs, $\Psi$ falls. $F$ is $f$ with a cap."
      wide={outcome.plan.problem.dimension === 1}
      low={outcome.plan.problem.dimension > 1}
    >
      <Slice outcome={outcome} />
    </Pane>
  );
}

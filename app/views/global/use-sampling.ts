/** Where the sampler's pictures centre their law, and how wide it is: as in the run, until the user says otherwise. */
import { TruncatedLaplace } from "../../../core/methods/global/laplace.ts";
import { variableName } from "../../plot/labels.ts";
import { rowAt } from "../../plot/polyline.ts";
import { setView, useLab } from "../../state/lab.ts";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

/** The law of one coordinate. */
export interface Side {
  readonly name: string;
  readonly centre: number;
  readonly plain: TruncatedLaplace;
  readonly truncated: TruncatedLaplace;
  /** The box's side, with room for the draws that miss it. */
  readonly domain: [number, number];
}

export interface Sampling {
  /** The first two coordinates that are free to vary, or as many as there are. */
  readonly sides: readonly Side[];
  readonly sigma: number;
  /** The longest of those sides. */
  readonly span: number;
  readonly pinned: boolean;
}

const CENTRES = ["centreAcross", "centreUp"] as const;
const SETTINGS: readonly string[] = [...CENTRES, "sigma"];
/** As a share of the box's side. */
const OUTSKIRTS = 0.35;
/** In sides of the box. Past these the law looks like a point, or flat, and its density overflows. */
const SIGMAS = { least: 1e-9, most: 1e9 };

const panes = () => useLab.getState().view.panes;

export const pinSigma = (sigma: number): void => setView({ panes: { ...panes(), sigma } });

/** One entry for each side, from the first. */
export const pinCentre = (centre: readonly number[]): void =>
  setView({ panes: { ...panes(), ...Object.fromEntries(centre.map((entry, i) => [CENTRES[i], entry])) } });

export const unpin = (): void =>
  setView({ panes: Object.fromEntries(Object.entries(panes() ?? {}).filter(([name]) => !SETTINGS.includes(name))) });

export function useSampling(outcome: Outcome, run: RunOutcome): Sampling {
  const { tick } = useMoment(outcome);
  const settings = useLab(({ view }) => view.panes);
  const setting = (name: string): number | undefined =>
    typeof settings?.[name] === "number" ? settings[name] : undefined;
  const { problem } = outcome.plan;
  const { columns, points } = run.trace;
  const { lower, upper } = problem.bounds ?? { lower: [], upper: [] };
  const axes: number[] = [];
  for (let i = 0; i < lower.length && axes.length < CENTRES.length; i++) if (lower[i] < upper[i]) axes.push(i);
  const span = Math.max(...axes.map((i) => upper[i] - lower[i]));
  const wanted = setting("sigma") ?? columns.perturbationSize[Math.floor(rowAt(columns.tick, tick))];
  const sigma = Math.min(Math.max(wanted, SIGMAS.least * span), SIGMAS.most * span);
  const first = Math.floor(rowAt(points.tick, tick)) * problem.dimension;
  const sides = axes.map((i, place): Side => {
    const centre = Math.min(Math.max(setting(CENTRES[place]) ?? points.x[first + i], lower[i]), upper[i]);
    const room = OUTSKIRTS * (upper[i] - lower[i]);
    return {
      name: variableName(problem, i),
      centre,
      plain: new TruncatedLaplace(-Infinity, Infinity).place(centre, sigma),
      truncated: new TruncatedLaplace(lower[i], upper[i]).place(centre, sigma),
      domain: [lower[i] - room, upper[i] + room],
    };
  });
  return { sides, sigma, span, pinned: SETTINGS.some((name) => setting(name) !== undefined) };
}

/** The share of the plain law's draws that miss the box in any of these coordinates. */
export const shareLost = (sides: readonly Side[]): number =>
  1 - sides.reduce((kept, { truncated: { lost } }) => kept * (1 - lost[0] - lost[1]), 1);

export const percent = (share: number): string => `${(100 * share).toFixed(share > 0.0995 ? 0 : 1)}%`;

import * as z from "zod/mini";
import {
  fields,
  filledListOf,
  flag,
  listOf,
  matrix,
  nonNegative,
  positive,
  tagged,
  vector,
  whole,
  word,
} from "../fields.ts";
import { l1 } from "../functions/l1.ts";
import type { Vector } from "../linalg/vector.ts";
import { once } from "../once.ts";
import { seededRandom } from "../random.ts";
import { type Reference, solveForReference } from "../sources/duality.ts";
import { type Fit, tidied } from "../sources/fit.ts";
import { Instrument, type Layout } from "../sources/instrument.ts";
import { flattened, fromRows, type Spikes } from "../sources/spikes.ts";
import type { ProblemBase } from "./base.ts";
import { checkSources } from "./sources-checks.ts";

const seed = z.optional(whole(0));
const rows = z.optional(listOf(vector, "rows"));

export const sourcesFields = fields({
  kind: z.literal("sources"),
  sensors: filledListOf(whole(1), "counts of sensors"),
  spread: tagged("type", "spread", [
    fields({ type: z.literal("fast"), width: positive }),
    fields({ type: z.literal("cut-gaussian"), deviation: positive, cutoff: positive }),
  ]),
  weight: positive,
  domain: z.optional(matrix),
  sensorRadius: z.optional(positive),
  dataTerm: z.optional(word(["squared", "l1"])),
  nonnegative: z.optional(flag),
  start: rows,
  truth: rows,
  b: z.optional(vector),
  noise: z.optional(
    tagged("type", "noise", [
      fields({ type: z.literal("gaussian"), deviation: nonNegative, seed }),
      fields({ type: z.literal("salt-and-pepper"), size: nonNegative, probability: nonNegative, seed }),
    ]),
  ),
});

export type SourcesSpec = z.infer<typeof sourcesFields>;

export const SOURCES_DEFAULTS = { sensorRadius: 0.4, dataTerm: "squared", nonnegative: true } as const;

/** Point sources to find from blurred readings. Its `dimension` is that of the domain, and x lists the spikes. */
export interface SourcesProblem extends ProblemBase, Fit {
  readonly kind: "sources";
  readonly layout: Layout;
  readonly firstSpikes: Spikes;
  /** A solution that is certified by its duality gap. It takes some work, and there may be none. */
  reference(): Reference | undefined;
}

export const layoutOf = ({ sensors, spread, domain, sensorRadius }: SourcesSpec): Layout => ({
  sensors,
  spread,
  domain: domain ?? sensors.map(() => [0, 1]),
  sensorRadius: sensorRadius ?? SOURCES_DEFAULTS.sensorRadius,
});

function readingsOf({ b, truth = [], noise }: SourcesSpec, instrument: Instrument): Vector {
  if (b) return Float64Array.from(b);
  const clean = instrument.read(fromRows(truth));
  if (!noise) return clean;
  const random = seededRandom(noise.seed ?? 1);
  if (noise.type === "gaussian") return clean.map((reading) => reading + noise.deviation * random.normal());
  return clean.map((reading) => {
    const draw = random.uniform();
    return reading + (draw < noise.probability ? -noise.size : draw >= 1 - noise.probability ? noise.size : 0);
  });
}

export function buildSources(spec: SourcesSpec): SourcesProblem {
  const layout = layoutOf(spec);
  checkSources(spec, layout);
  const instrument = new Instrument(layout);
  const fit: Fit = {
    instrument,
    b: readingsOf(spec, instrument),
    weight: spec.weight,
    dataTerm: spec.dataTerm ?? SOURCES_DEFAULTS.dataTerm,
    signed: spec.nonnegative === false,
  };
  const firstSpikes = tidied(fromRows(spec.start ?? []));
  const reference = once(() => solveForReference(fit));
  return {
    kind: "sources",
    ...fit,
    layout,
    firstSpikes,
    reference,
    dimension: spec.sensors.length,
    start: flattened(firstSpikes),
    resizes: true,
    // A method keeps the value current itself.
    objective: l1(0).bind(spec.sensors.length),
    warnings: spec.b && spec.noise ? ["The readings b are given, so the noise is not used."] : [],
    optimum() {
      const solved = reference();
      return solved && { value: solved.value, points: [] };
    },
    steepestCurvature: () => instrument.L,
    curvature: () => ({ L: instrument.L, mu: 0, convex: true }),
  };
}

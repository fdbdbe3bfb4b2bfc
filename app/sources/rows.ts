/** The rows of the form of point sources. */
import type { NumberControl, Param } from "../../core/params.ts";

export type Row = Pick<Param, "label" | "symbol" | "help" | "control">;

const slider = (label: string, help: string, range: [number, number], more?: Partial<NumberControl>): Row => ({
  label,
  help,
  control: { type: "number", range, ...more },
});

const choice = (label: string, help: string, words: Record<string, string>): Row => ({
  label,
  help,
  control: { type: "choice", words },
});

export const ROWS = {
  weight: {
    ...slider("Weight", "The price of light. High, the answer is empty; low, spikes fit the noise.", [0.005, 5], {
      scale: "log",
    }),
    symbol: "\\alpha",
  },
  spread: choice("Spread", "How the light of one source is blurred.", {
    fast: "Fast (a spline)",
    "cut-gaussian": "Cut Gaussian",
  }),
  noise: choice("Noise", "What disturbs the readings.", {
    none: "None",
    gaussian: "Gaussian",
    "salt-and-pepper": "Salt and pepper",
  }),
  dataTerm: choice("Data term", "How a wrong reading is charged. l1 forgives a few wild ones.", {
    squared: "Squared",
    l1: "l1",
  }),
  nonnegative: {
    label: "No negative sources",
    help: "Otherwise a spike may have either sign.",
    control: { type: "flag" },
  },
  sensorRadius: slider("Sensor radius", "Half a sensor's width, as a share of their spacing.", [0.05, 0.5]),
  domain: { label: "Domain", help: "The ends of each axis, such as [[0, 2]].", control: { type: "data" } },
  start: { label: "Start", help: "Spikes to begin with, such as [[0.3, 1]].", control: { type: "data" } },
} as const satisfies Record<string, Row>;

/** In a plane the exact step at a lower weight is a smear, and takes seconds. It can still be typed. */
export const PLANE_WEIGHTS = [0.05, 5] as const;

/** The numbers inside `spread` and `noise`. */
export const PARTS: Readonly<Record<"spread" | "noise", Readonly<Record<string, Row>>>> = {
  spread: {
    width: slider("Width", "How far the light reaches.", [0.03, 0.4]),
    deviation: slider("Deviation", "The Gaussian's standard deviation.", [0.01, 0.15]),
    cutoff: slider("Cutoff", "How far the light reaches.", [0.03, 0.4]),
  },
  noise: {
    deviation: slider("Noise level", "The standard deviation at each sensor.", [0, 0.5]),
    size: slider("Noise size", "How far off a disturbed reading is.", [0, 2]),
    probability: slider("Probability", "The chance of each of the two signs.", [0, 0.5]),
    seed: slider("Noise seed", "Which noise is drawn.", [1, 20], { whole: true }),
  },
};

/** What picking a type of spread or of noise writes. */
export const USUAL: Readonly<Record<string, object | undefined>> = {
  fast: { type: "fast", width: 0.16 },
  "cut-gaussian": { type: "cut-gaussian", deviation: 0.05, cutoff: 0.15 },
  gaussian: { type: "gaussian", deviation: 0.1, seed: 1 },
  "salt-and-pepper": { type: "salt-and-pepper", size: 0.6, probability: 0.2, seed: 1 },
};

/** The experiments of Valkonen's Section 7. The paper gives neither its sources nor its noise, so those are stand-ins. */
import { numberParam } from "../../params.ts";
import { definePreset, type Preset } from "../preset.ts";
import type { SourcesSpec } from "../sources.ts";

const family = { kind: "sources", group: "Point sources" } as const;
const primalDual = { method: "measure-primal-dual", label: "Primal-dual" };
const runs = [primalDual, { method: "measure-forward-backward", label: "Forward-backward" }];

const FAST = { type: "fast", width: 0.16 } as const;
const GAUSSIAN = { type: "cut-gaussian", deviation: 0.05, cutoff: 0.15 } as const;
const LINE = {
  sensors: [100],
  truth: [
    [0.1, 10],
    [0.3, 2],
    [0.7, 3],
    [0.8, 5],
  ],
};
const PLANE = {
  sensors: [16, 16],
  truth: [
    [0.15, 0.15, 10],
    [0.75, 0.45, 2],
    [0.8, 0.5, 4],
    [0.3, 0.7, 5],
  ],
};

const gaussianNoise = (deviation: number, seed = 1) => ({ type: "gaussian", deviation, seed }) as const;

const figure = (id: string, name: string, number: number, problem: Omit<SourcesSpec, "kind">): Preset =>
  definePreset({
    ...family,
    id,
    name,
    note: `The set-up of Valkonen's Figure ${number}. The paper gives neither its sources nor its noise, so these are ours.`,
    options: {},
    runs: problem.dataTerm === "l1" ? [primalDual] : runs,
    build: () => ({ problem: { kind: "sources", ...problem } }),
  });

const pair = definePreset({
  ...family,
  id: "sources-pair",
  name: "Two close sources",
  note: "Two equal sources under one blur. As they come together, the best answer turns from two spikes into one.",
  runs: [primalDual],
  options: {
    distance: numberParam({
      label: "Distance",
      help: "How far apart the two sources are.",
      least: 0,
      most: 1,
      range: [0, 0.3],
      default: 0.12,
    }),
  },
  build: ({ distance }) => ({
    problem: {
      kind: "sources",
      sensors: [100],
      spread: FAST,
      weight: 0.06,
      truth: [-1, 1].map((side) => [Number((0.5 + (side * distance) / 2).toPrecision(12)), 6]),
      noise: gaussianNoise(0.03),
    },
  }),
});

export const sourcesPresets: readonly Preset[] = [
  figure("sources-1d-gaussian", "On a line, cut Gaussian", 1, {
    ...LINE,
    spread: GAUSSIAN,
    weight: 0.09,
    noise: gaussianNoise(0.2, 3),
  }),
  figure("sources-1d-fast", "On a line, fast spread", 2, {
    ...LINE,
    spread: FAST,
    weight: 0.06,
    noise: gaussianNoise(0.2, 3),
  }),
  figure("sources-2d-gaussian", "In a plane, cut Gaussian", 3, {
    ...PLANE,
    spread: GAUSSIAN,
    weight: 0.19,
    noise: gaussianNoise(0.1),
  }),
  figure("sources-2d-fast", "In a plane, fast spread", 4, {
    ...PLANE,
    spread: FAST,
    weight: 0.12,
    noise: gaussianNoise(0.15),
  }),
  figure("sources-1d-l1", "On a line, salt and pepper", 5, {
    ...LINE,
    spread: GAUSSIAN,
    weight: 0.1,
    dataTerm: "l1",
    noise: { type: "salt-and-pepper", size: 0.6, probability: 0.2, seed: 1 },
  }),
  pair,
];

/** The three applications of Ziadi and Bencherif-Madani, Section 7.1. */
import { numberParam, optional } from "../../params.ts";
import { ExperimentError } from "../../refusal.ts";
import { definePreset, type Preset } from "../preset.ts";
import { inBox, least } from "./box-problem.ts";

const group = "Engineering";

const USUAL_ATOMS = 5;
const MOST_ATOMS = 64;
/** The least energies, from two atoms on. Any rotation of a best cluster is one too, so there are no points. */
const ENERGIES = [-1, -3, -6, -9.103852415708, -12.712062256809, -16.505384168012];

const SQUARED_GAP = [2, 1, 0].map((back) => `(x[3i-${back}] - x[3j-${back}])^2`.replaceAll("-0", "")).join(" + ");

/** Atoms along a helix in the box, no two of them close. */
function helix(atoms: number): number[] {
  const places = Array.from({ length: atoms }, (_, i) => {
    const radius = Math.min(1.8, 0.6 + atoms / 30);
    const rise = Math.min(0.4, 3.6 / atoms);
    return [radius * Math.cos(2.4 * i), radius * Math.sin(2.4 * i), rise * (i - (atoms - 1) / 2)];
  });
  return places.flat().map((entry) => Number(entry.toFixed(2)) + 0);
}

const count = (label: string, help: string, per: number) =>
  ({ label, help, whole: true, least: 2 * per, most: MOST_ATOMS * per }) as const;

export const engineeringPresets: readonly Preset[] = [
  definePreset({
    id: "lennard-jones",
    name: "Lennard-Jones cluster",
    group,
    note: "The energy of a cluster of atoms, three variables each. A pair at distance r adds 4(r⁻¹² − r⁻⁶), counted once.",
    options: {
      atoms: optional(
        numberParam({
          ...count("Atoms", `The number of atoms: ${USUAL_ATOMS}, unless the variables tell it.`, 1),
          range: [2, 13],
        }),
      ),
      dimension: optional(numberParam({ ...count("Variables", "Three for each atom.", 3), advanced: true })),
    },
    suggested: { atoms: USUAL_ATOMS },
    build({ atoms: given, dimension }) {
      const atoms = given ?? (dimension ? Math.floor(dimension / 3) : USUAL_ATOMS);
      if (dimension && dimension !== 3 * atoms) {
        throw new ExperimentError("problem.dimension", `${atoms} atoms have ${3 * atoms} variables, not ${dimension}`);
      }
      return inBox({
        // The square is completed, so that two atoms in one place give infinity and not infinity less infinity.
        objective: `sum(i, 1, ${atoms - 1}, sum(j, i+1, ${atoms}, (2/(${SQUARED_GAP})^3 - 1)^2 - 1))`,
        box: [-2, 2],
        from: helix(atoms),
        optimum: atoms - 2 < ENERGIES.length ? least(ENERGIES[atoms - 2]) : undefined,
      });
    },
  }),
  definePreset({
    id: "gas-compressor",
    name: "Gas compressor",
    group,
    note: "The cost of a pipeline, by the distance between compressors, their ratio and the pipe's diameter.",
    options: {},
    build: () =>
      inBox({
        objective: "8.61e5*sqrt(x1)*x2*x3^(-2/3)/sqrt(x2^2 - 1) + 3.69e4*x3 + (7.72e8*x2^0.219 - 7.6543e8)/x1",
        box: [
          [10, 1.1, 10],
          [55, 2, 40],
        ],
        from: [20, 1.7, 15],
        optimum: least(2964375.495329, [53.446709, 1.1901007, 24.718578]),
      }),
  }),
  definePreset({
    id: "gas-production",
    name: "Gas production",
    group,
    note: "The cost of making oxygen, by output and pressure. It is least in a corner, and infinite where x1 is 40.",
    options: {},
    build: () =>
      inBox({
        objective:
          "61.8 + 5.72*x1 + 0.2623*((40 - x1)*ln(x2/200))^-0.85 + 0.087*(40 - x1)*ln(x2/200) + 700.23*x2^-0.75",
        box: [
          [17.5, 300],
          [40, 600],
        ],
        from: [34, 380],
        optimum: least(169.84370298893, [17.5, 600]),
      }),
  }),
];

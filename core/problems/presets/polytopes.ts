/** The twenty problems of El Mouatasim and Ettahiri: nonconvex objectives on polytopes. */
import { flagParam } from "../../params.ts";
import type { MinimizeSpec } from "../minimize.ts";
import { type Built, definePreset, type Optimum, type Preset, type SuggestedRun } from "../preset.ts";
import { least } from "./box-problem.ts";
import { dimensionOption, repeated } from "./classroom.ts";
import { MIXTURE_COUNTS, POWER_ROWS, TRANSPORT } from "./polytope-data.ts";

type SetSpec = MinimizeSpec["set"];

const box = (lower: number | number[], upper: number | number[]): SetSpec => ({ type: "box", lower, upper });

/** Each row is the coefficients of an inequality, and then its upper end. No variable is below 0. */
const under = (rows: number[][], upper?: number | number[]): SetSpec => ({
  type: "polytope",
  A: rows.map((row) => row.slice(0, -1)),
  b: rows.map((row) => row[row.length - 1]),
  lower: 0,
  ...(upper !== undefined && { upper }),
});

const built = (objective: string, set: SetSpec, start: number[], optimum: Optimum): Built => ({
  problem: { kind: "minimize", objective, set, start },
  optimum,
});

/** `trials` is the paper's number of trial points for the problem. */
function heading(number: number, name: string, trials = 20): Pick<Preset, "id" | "name" | "group" | "runs"> {
  const runs: SuggestedRun[] = [
    { method: "perturbed-frank-wolfe", label: "Perturbed", params: { perturbations: trials, temperature: 25 } },
    { method: "frank-wolfe", label: "Plain", params: { step: "line-search" } },
  ];
  return { id: `polytope-${number}`, name: `${number}. ${name}`, group: "Nonconvex on a polytope", runs };
}

const fixed = (head: ReturnType<typeof heading>, note: string, ...parts: Parameters<typeof built>): Preset =>
  definePreset({ ...head, note, options: {}, build: () => built(...parts) });

const STAND_IN =
  "This is a stand-in: the page that states the problem of El Mouatasim and Ettahiri is missing from our copy.";

const density = (y: number, mean: string, deviation: string): string =>
  `exp(-(${y} - ${mean})^2/(2*${deviation}^2))/${deviation}`;

const MIXTURE = `235/2*log(2*pi) - ${MIXTURE_COUNTS.map(
  ([y, count]) =>
    `${count}*log(x1*${density(y, "x3", "x6")} + x2*${density(y, "x4", "x7")} + (1 - x1 - x2)*${density(y, "x5", "x8")})`,
).join(" - ")}`;

function transport({ price, discount, supply, demand, northWest, best } = TRANSPORT): Parameters<typeof built> {
  const Aeq = [
    ...supply.map((_, row) => price.map((_, i) => Number(Math.floor(i / demand.length) === row))),
    ...demand.map((_, column) => price.map((_, i) => Number(i % demand.length === column))),
  ];
  return [
    price.map((each, i) => `${each}*x${i + 1} - ${discount[i]}*x${i + 1}^2`).join(" + "),
    { type: "polytope", Aeq, beq: [...supply, ...demand], lower: 0 },
    northWest,
    least(15639, best),
  ];
}

const wavy = (dimension: number, height: number): number[] =>
  Array.from({ length: dimension }, (_, i) => height * Math.cos(i));

const OUR_START = "The paper gives no start, so this one is ours.";

// biome-ignore format: a problem is easier to read with each of its rows on one line.
export const polytopePresets: readonly Preset[] = [
  fixed(heading(1, "Rippled bowl", 3), "Bohachevsky's second function, in a wide box.",
    "x1^2 + 2*x2^2 - 0.3*cos(3*pi*x1)*cos(4*pi*x2) + 0.3", box(-50, 50), [20, 10], least(0, [0, 0])),
  fixed(heading(2, "Six humps", 5), "The six-hump camel. The first segment passes through a saddle.",
    "4*x1^2 - 2.1*x1^4 + x1^6/3 + x1*x2 - 4*x2^2 + 4*x2^4", box(-5, 5), [1, 1],
    least(-1.0316284535, [-0.089842, 0.712656], [0.089842, -0.712656])),
  fixed(heading(3, "Narrow trench", 10), "The function of Dekkers and Aarts, on which plain Frank-Wolfe zigzags.",
    "1e5*x1^2 + x2^2 - (x1^2 + x2^2)^2 + 1e-5*(x1^2 + x2^2)^4", box(-20, 20), [5, 5],
    least(-24776.5183423, [0, 14.945112], [0, -14.945112])),
  fixed(heading(4, "Hole in a plain", 25), "Easom's function is flat everywhere but near its minimum.",
    "-cos(x1)*cos(x2)*exp(-(x1 - pi)^2 - (x2 - pi)^2)", box(-10, 10), [2, 1], least(-1, [Math.PI, Math.PI])),
  fixed(heading(5, "High powers"), "The function of Miele and Cantrell. The tangent has poles inside the box.",
    "(exp(x1) - x2)^4 + 100*(x2 - x3)^6 + tan(x3 - x4)^4 + x1^8", box(-1, 1), [0.5, 0.9, 0.9, 0.9],
    least(0, [0, 1, 1, 1])),
  fixed(heading(6, "Power sums"), `Four numbers are to be found from the sums of their powers. ${STAND_IN}`,
    [8, 18, 44, 114].map((sum, j) => `(${sum} - sum(i, 1, 4, x[i]^${j + 1}))^2`).join(" + "), box(0, 4),
    repeated(4, 1), least(0)),
  fixed(heading(7, "Saddle on a quadrilateral"), `The minimum is inside an edge. ${STAND_IN}`,
    "-x1 + x1*x2 - x2", under([[-6, 8, 3], [3, -1, 3]], 5), [0, 0], least(-13 / 12, [7 / 6, 0.5])),
  fixed(heading(8, "Cubic on a polygon"), `The minimum is inside the set. ${STAND_IN}`,
    "-2*x1 - 6*x2 + x1^3 + 8*x2^2", under([[1, 6, 6], [5, 4, 10]], [2, 1]), [0, 0],
    least(-9 / 8 - (4 / 3) * Math.sqrt(2 / 3), [Math.sqrt(2 / 3), 3 / 8])),
  fixed(heading(9, "Saddle on a sliver"), `An indefinite quadratic on a thin polygon. ${STAND_IN}`,
    "x1^2 - 10*x1*x2 + 7*x1 + 7*x2 - 9", under([[-2, 3, 6], [4, -5, 8], [5, 3, 15], [-4, -3, -12]]), [2.5, 0.8],
    least(-2590 / 159, [82 / 53, 385 / 159])),
  fixed(heading(10, "Dome on a hexagon", 10), `A concave objective, with a local minimum at the origin. ${STAND_IN}`,
    "2*x1 - 2*x1^2 + 2*x1*x2 + 3*x2 - 2*x2^2", under([[-1, 1, 1], [1, -1, 1], [-1, 2, 3], [2, -1, 3]]), [0.5, 0.5],
    least(-3, [3, 3])),
  fixed(heading(11, "Two equalities"),
    "The printed problem lacks the last square and the bounds x ≥ 0, without which the set is unbounded. Both are put back.",
    "(x1 - 1)^2 + (x2 - x3)^2 + (x4 - x5)^2",
    { type: "polytope", Aeq: [[1, 1, 1, 1, 1], [0, 0, 1, -2, -2]], beq: [5, -3], lower: 0 }, [2, 1.5, 0, 1.5, 0],
    least(0, repeated(5, 1))),
  fixed(heading(12, "Three-stage rocket"), "The shares of the mass among three stages that give the most speed.",
    "-32.174*(255*log((x1 + x2 + x3 + 0.03)/(0.09*x1 + x2 + x3 + 0.03)) + 280*log((x2 + x3 + 0.03)/(0.07*x2 + x3 + 0.03)) + 290*log((x3 + 0.03)/(0.13*x3 + 0.03)))",
    { type: "simplex" }, [1, 0, 0], least(-26272.514487, [0.617813, 0.328202, 0.053985])),
  fixed(heading(13, "Mixture of three normals", 50),
    "The likelihood of 235 readings, of which the paper's table leaves some out; they are filled in. Its start is outside its box. The optimum is the best known.",
    MIXTURE, box([0.001, 0.001, 100, 130, 170, 5, 5, 5], [0.499, 0.499, 180, 210, 240, 25, 25, 25]),
    [0.1, 0.2, 180, 160, 210, 11.21, 3.21, 5.8],
    least(1136.3073, [0.352763, 0.499, 130.2456, 163.0582, 222.7669, 11.8783, 19.5374, 16.4149])),
  fixed(heading(14, "Concave power", 1), "A concave objective under nine inequalities. The paper's start breaks one.",
    "-(x1 + 0.5*x2 + 0.667*x3 + 0.75*x4 + 0.8*x5)^1.5", { type: "polytope", ...POWER_ROWS, lower: 0 },
    [2.9, 0, 0.8, 0.2, 1.7], least(-21.1304604, [0.409643, 5.601117, 6.1354, 0, 0.425802])),
  fixed(heading(15, "Levy and Montalvo", 5), "The paper leaves two constants undefined; they are the usual 10 and 1.",
    "pi/10*(10*sin(pi*(x[1] + 3)/4)^2 + sum(i, 1, 9, (x[i] - 1)^2/16*(1 + 10*sin(pi*(x[i+1] + 3)/4)^2)) + (x[10] - 1)^2/16)",
    under([
      [3, 1, 0, 0, 2, 0, 1, 0, -1, 6, 120],
      [2, 4, 0, 7, 3, 0, 0, 1, 0, 0, 57],
      [0, 0, 0, 0, 1, 0, 0, 2, 0, -1, 10],
      [0, 0, 1, 0, 0, 0, 0, 1, 0, 2, 42],
      [0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 23],
    ], [6, 6, 8, 8, 6, 10, 10, 8, 8, 8]),
    [...repeated(8, 1), 0.5, 0.5], least(0, repeated(10, 1))),
  fixed(heading(16, "Bilinear", 5), "The paper's -13 is a local minimum; the global one is -15.",
    "x1 - x2 - x3 - x1*x3 + x1*x4 + x2*x3 - x2*x4",
    under([[1, 2, 0, 0, 8], [4, 1, 0, 0, 12], [3, 4, 0, 0, 12], [0, 0, 2, 1, 8], [0, 0, 1, 2, 8], [0, 0, 1, 1, 5]]),
    repeated(4, 0), least(-15, [0, 3, 0, 4])),
  fixed(heading(17, "Concave in a cut cube", 1), "The first vertex that the oracle gives is the minimum.",
    "-sum(i, 1, n, x[i]^2 + 0.5*x[i])",
    under([
      [2, 0, 0, 0, 0, -1, 1, 0, 0, 0, 3],
      [0, 0, 1, 0, -1, 0, 1, 0, 0, 0, 1.5],
      [0, 0, 0, 3, 0, 0, 0, 0, -2, 1, 2.2],
      [0, 0, 0, 0, 1, 2, 0, 0, -1, 0, 2.7],
      [0, 1, 0, 0, 0, 0, 0, 0, 1, -1, 2.3],
      [0, 0, 1, 0, 0, 0, 0, 2, 0, -1, 3],
    ], 1),
    repeated(10, 0), least(-15, repeated(10, 1))),
  fixed(heading(18, "Concave transport", 15),
    "Six suppliers and four buyers, with discounts for bulk. The paper's start has the wrong size, so this is the north-west corner.",
    ...transport()),
  definePreset({
    ...heading(19, "Cosine mixture"),
    note: `The paper's values are those of the objective turned upside down, so both are offered. ${OUR_START}`,
    options: {
      dimension: dimensionOption(2),
      negated: flagParam({ label: "Upside down", help: "Minimise minus the printed objective.", default: false }),
    },
    build: ({ dimension, negated }) =>
      built(`${negated ? "-" : ""}sum(i, 1, n, x[i]^2 - 0.1*cos(5*pi*x[i]))`, box(-1, 1), wavy(dimension, 0.7),
        negated ? least(-1.1 * dimension) : least(-0.1 * dimension, repeated(dimension, 0))),
  }),
  definePreset({
    ...heading(20, "Rings"),
    note: `Salomon's function, whose local minima are spheres about the origin. ${OUR_START}`,
    options: { dimension: dimensionOption(2) },
    build: ({ dimension }) =>
      built("1 - cos(2*pi*sqrt(sum(i, 1, n, x[i]^2))) + 0.1*sqrt(sum(i, 1, n, x[i]^2))", box(-100, 100),
        wavy(dimension, 3), least(0, repeated(dimension, 0))),
  }),
];

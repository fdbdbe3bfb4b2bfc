/**
 * The 13 test problems of Ma, Gao, Zhang and Zuo, "A New Nonparametric Filled Function Method for Integer Programming
 * Problems with Constraints", with the paper's starts in its order. The optima are the true ones.
 */
import { choiceParam, type Params, type Values } from "../../params.ts";
import { definePreset, type Preset } from "../preset.ts";
import { dimensionOption, ROSENBROCK, repeated } from "./classroom.ts";
import { type IntegerProblem, leastAt, level, listed, onLattice, refined, scaleOption } from "./integer-problem.ts";
import { teachingLattices } from "./integer-teaching.ts";

function numbered<P extends Params>(
  number: number,
  about: Pick<Preset<P>, "name" | "note" | "options" | "suggested">,
  problem: (options: Values<P>) => IntegerProblem,
): Preset {
  return definePreset({
    ...about,
    id: `integer-${number}`,
    name: `Problem ${number}: ${about.name}`,
    group: "Integer problems of Ma, Gao, Zhang and Zuo",
    build: (options) => onLattice(problem(options)),
  });
}

function chain(objective: string, dimension: number, moreStarts: number[][] = []): IntegerProblem {
  const split = (first: number): number[] =>
    Array.from({ length: dimension }, (_, i) => (i < Math.floor(dimension / 2) ? first : -first));
  const starts = [split(5), split(-5), ...level(dimension, 5, -5), ...moreStarts];
  return { objective, lower: -5, upper: 5, starts, optimum: leastAt(0, repeated(dimension, 1)) };
}

const chainOptions = { dimension: dimensionOption(25, 2, 100) };

export const integerPresets: readonly Preset[] = [
  ...teachingLattices,
  numbered(
    1,
    {
      name: "a bowl, eight constraints",
      note: "The optimum lies on slanted constraints, which steps along the axes cannot follow.",
      options: {},
    },
    () => ({
      objective: "x1^2 + x2^2 + 3x3^2 + 4x4^2 + 2x5^2 - 8x1 - 2x2 - 3x3 - x4 - 2x5",
      lower: 0,
      upper: 99,
      constraints: [
        "55 <= x1 + x2 + x3 + x4 + x5 <= 400",
        "x1 + 2x2 + 2x3 + x4 + 6x5 <= 800",
        "2x1 + x2 + 6x3 <= 200",
        "x3 + x4 + 5x5 <= 200",
        "x1 + x2 + x3 + x4 >= 48",
        "x2 + x4 + x5 >= 34",
        "6x1 + 7x5 >= 104",
      ],
      starts: listed("17 18 7 7 9, 21 34 0 0 0, 0 0 0 48 15, 100 0 0 0 40, 0 8 32 8 32"),
      optimum: leastAt(807, [16, 22, 5, 5, 7]),
    }),
  ),
  numbered(
    2,
    {
      name: "constrained Rosenbrock",
      note: "The finer the lattice, the more false minima lie along the curved valley.",
      options: scaleOption(10_000),
      suggested: { scale: 100 },
    },
    ({ scale }) =>
      refined(scale, {
        objective: "100*(x2 - x1^2)^2 + (1 - x1)^2",
        lower: 0,
        upper: 10,
        constraints: [`4*(x1^2 + x2^2) >= ${scale}^2`, `10x1 - 30x2 <= ${3 * scale}`],
        starts: [...level(2, 2, 4, 6, 8, 10), ...listed("0 0.5, 0 10, 10 3.2334, 0.3536 0.3536")],
        optimum: leastAt(0, [1, 1]),
      }),
  ),
  numbered(
    3,
    { name: "a small feasible corner", note: "Only 240 points of the box are feasible.", options: {} },
    () => ({
      objective: "2*x1*x2^2 - 4*x1*x2 + x1^2 + x2^2 - 27*x1^2*x2^2",
      lower: 0,
      upper: [500, 100],
      constraints: ["(x1 + x2)^2 <= 500", "x1 + 2x2^2 <= 400"],
      starts: listed("0 13, 0 0"),
      optimum: leastAt(-392887, [11, 11]),
      window: [-0.5, 25.5, -0.5, 25.5],
    }),
  ),
  numbered(
    4,
    {
      name: "Powell",
      note: "A convex function with a very flat floor, to which the lattice gives many false minima.",
      options: scaleOption(1000),
      suggested: { scale: 10 },
    },
    ({ scale }) =>
      refined(scale, {
        objective: "(x1 + 10*x2)^2 + 5*(x3 - x4)^2 + (x2 - 2*x3)^4 + 10*(x1 - x4)^4",
        lower: -10,
        upper: 10,
        starts: [...level(4, 10, -10), ...listed("10 -10 -10 10, 1 -1 -1 1, -10 1 0 5, 0 0 0 0")],
        optimum: leastAt(0, [0, 0, 0, 0]),
      }),
  ),
  numbered(
    5,
    {
      name: "Goldstein-Price",
      note: "Its pits are so small that the walks often pass them by.",
      options: scaleOption(1000),
      suggested: { scale: 10 },
    },
    ({ scale }) =>
      refined(scale, {
        objective:
          "(1 + (x1 + x2 + 1)^2*(19 - 14*x1 + 3*x1^2 - 14*x2 + 6*x1*x2 + 3*x2^2))*(30 + (2*x1 - 3*x2)^2*(18 - 32*x1 + 12*x1^2 + 48*x2 - 36*x1*x2 + 27*x2^2))",
        lower: -2,
        upper: 2,
        starts: listed("2 -2, 0 -1, -2 -2, -0.5 -1, 1 -1.5, 1 -1"),
        optimum: leastAt(3, [0, -1]),
      }),
  ),
  numbered(
    6,
    {
      name: "a cubic on a ridge",
      note: "The true optimum, on a ridge between two constraints, is lower than the published -1560310784.",
      options: {},
    },
    () => ({
      objective: "6x1^2 + 18x2^2 + 7x3^2 - 2x1 - 16x2 - 31x3 - 12*x1*x2*x3",
      lower: 0,
      upper: 999,
      constraints: [
        "x1 + x2 + 2x3 <= 2000",
        "x1 + 17x2 <= 8000",
        "x2 + 5x3 <= 4000",
        "x1 + 7x2 + x3 >= 200",
        "x1 + x2 + x3 >= 200",
        "x1^2 + x2*x3 >= 900",
      ],
      starts: [[700, 400, 450]],
      optimum: leastAt(-1573099348, [758, 426, 408]),
    }),
  ),
  numbered(
    7,
    {
      name: "a product on a sphere",
      note: "Only 1217 lattice points lie on the sphere, and two of the three starts do not.",
      options: {},
    },
    () => ({
      objective: "-16*x1*x2*x3*x4/10^8",
      lower: 0,
      upper: 100,
      constraints: ["x1^2 + x2^2 + x3^2 + x4^2 = 10000"],
      starts: level(4, 25, 50, 75),
      optimum: leastAt(-1, [50, 50, 50, 50]),
    }),
  ),
  numbered(
    8,
    { name: "around a disc", note: "Descent gets caught on the stepped rim of a forbidden disc.", options: {} },
    () => ({
      objective: "(x1 - 10)^3 + (x2 - 20)^3",
      lower: 0,
      upper: 100,
      constraints: ["(x1 - 5)^2 + (x2 - 5)^2 >= 100", "x1 >= 10", "x2 >= 5"],
      starts: level(2, 25, 50, 75),
      optimum: leastAt(-3250, [15, 5]),
      window: [-0.5, 30.5, -0.5, 30.5],
    }),
  ),
  numbered(
    9,
    {
      name: "a concave dome",
      note: "The published optimum, -310, holds only if x5 is at most 5. The box as printed allows -375.",
      options: {
        box: choiceParam({
          label: "Box",
          help: "The box that the paper prints, or the narrower one in which its optimum is right.",
          words: { printed: "As printed (x₅ ≤ 10)", narrow: "Narrow (x₅ ≤ 5)" },
          default: "printed",
        }),
      },
    },
    ({ box }) => {
      const fifth = box === "printed" ? 10 : 5;
      return {
        objective: "-25(x1 - 2)^2 - (x2 - 2)^2 - (x3 - 1)^2 - (x4 - 4)^2 - (x5 - 1)^2 - (x6 - 4)^2",
        lower: 0,
        upper: [6, 8, 5, 6, fifth, 10],
        constraints: [
          "(x3 - 3)^2 + x4 >= 4",
          "(x5 - 3)^2 + x6 >= 4",
          "x1 - 3x2 <= 2",
          "x2 - x1 <= 2",
          "2 <= x1 + x2 <= 6",
        ],
        starts: listed(`0 0 0 0 0 0, 3 4 2 3 5 5, 6 8 5 6 ${fifth} 10`),
        optimum: leastAt(box === "printed" ? -375 : -310, [5, 1, 5, 0, fifth, 10]),
      };
    },
  ),
  numbered(10, { name: "Colville", note: "Two coupled valleys, with 41 local minimisers.", options: {} }, () => ({
    // Whole coefficients, so that equal values tie exactly.
    objective:
      "100(x2 - x1^2)^2 + (1 - x1)^2 + 90(x4 - x3^2)^2 + (1 - x3)^2 + (101((x2 - 1)^2 + (x4 - 1)^2) + 198(x2 - 1)(x4 - 1))/10",
    lower: -10,
    upper: 10,
    starts: [
      ...level(4, 5, -5, 10, -10),
      ...listed("1 1 0 0, 1 1 1 1, -10 10 -10 10, -10 -5 0 5, -10 0 0 -10, 0 0 0 0"),
    ],
    optimum: leastAt(0, [1, 1, 1, 1]),
  })),
  numbered(
    11,
    {
      name: "Beale",
      note: "A long, flat valley. Its zero at (3, 0.5) is a lattice point only if the scale is even.",
      options: scaleOption(1000),
      suggested: { scale: 10 },
    },
    ({ scale }) =>
      refined(scale, {
        objective: "(1.5 - x1*(1 - x2))^2 + (2.25 - x1*(1 - x2^2))^2 + (2.625 - x1*(1 - x2^3))^2",
        lower: -10,
        upper: 10,
        starts: listed("10 -10, 9.997 -6.867, 0 -1, 1 1, 2 2, 0 0"),
        optimum: leastAt(0, [3, 0.5]),
      }),
  ),
  numbered(
    12,
    { name: "Rosenbrock's chain", note: "The origin is a trap that no walk gets out of.", options: chainOptions },
    ({ dimension }) => {
      const more = [...level(dimension, 0, 3, -5), ...[2, 3, 5].map((size) => repeated(dimension, size, -size))];
      return chain(ROSENBROCK, dimension, dimension === 25 ? more : []);
    },
  ),
  numbered(
    13,
    { name: "a weighted chain", note: "The origin, where f is 2, traps half of the starts.", options: chainOptions },
    ({ dimension }) => chain("(x[1] - 1)^2 + (x[n] - 1)^2 + n*sum(i, 1, n-1, (n - i)*(x[i]^2 - x[i+1])^2)", dimension),
  ),
];

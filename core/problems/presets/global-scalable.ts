/** The test functions that take any number of variables. */
import type { Optimum, Preset } from "../preset.ts";
import { type BoxProblem, least, testFunction } from "./box-problem.ts";
import { dimensionOption, ROSENBROCK, repeated } from "./classroom.ts";
import { listed } from "./integer-problem.ts";

const SQUARES = "sum(i, 1, n, x[i]^2)";

interface Scalable {
  readonly objective: string;
  /** Half the box's width, or its two ends. */
  readonly box: number | ((n: number) => BoxProblem["box"]);
  /** A pattern that is repeated along the start. */
  readonly from: number[];
  /** By default 0, at the origin. */
  readonly optimum?: (n: number) => Optimum | undefined;
  readonly fewest?: number;
}

const level =
  (entry: number, value = 0) =>
  (n: number): Optimum =>
    least(value, repeated(n, entry));

const scalable = (name: string, note: string, { objective, box, from, optimum = level(0), fewest = 1 }: Scalable) =>
  testFunction(name, note, { dimension: dimensionOption(Math.max(2, fewest), fewest) }, ({ dimension }) => ({
    objective,
    box: typeof box === "number" ? [-box, box] : box(dimension),
    from: repeated(dimension, ...from),
    optimum: optimum(dimension),
  }));

function dixonPriceOptimum(n: number): Optimum {
  const point = Array.from({ length: n }, (_, i) => 2 ** (2 ** -i - 1));
  return n === 1 ? least(0, point) : least(0, point, point.with(-1, -point[n - 1]));
}

/** Every choice of signs is a minimiser, so they are listed only while they are few. */
function cosineOptimum(n: number): Optimum {
  const signed = (signs: number) => Array.from({ length: n }, (_, i) => (signs & (1 << i) ? -1 : 1) * 0.096095608);
  return least(0.009610031971093 * n, ...Array.from({ length: n <= 4 ? 2 ** n : 0 }, (_, signs) => signed(signs)));
}

/** Beyond this, finding Michalewicz's optimum would be felt when the problem is edited. */
const MOST_GROOVES = 200;

/** Each variable stands alone. Its best groove is one of the two beside pi/2, and is found by cutting off thirds. */
function michalewiczOptimum(n: number): Optimum | undefined {
  if (n > MOST_GROOVES) return undefined;
  const depth = (i: number, t: number): number => Math.sin(t) * Math.sin((i * t * t) / Math.PI) ** 20;
  function floorOf(i: number, groove: number): number {
    let [low, high] = [groove + 0.25, groove + 0.75].map((turns) => Math.PI * Math.sqrt(turns / i));
    while (high - low > 1e-9) {
      const third = (high - low) / 3;
      if (depth(i, low + third) < depth(i, high - third)) low += third;
      else high -= third;
    }
    return low;
  }
  const point = Array.from({ length: n }, (_, place) => {
    const [i, before] = [place + 1, Math.max(0, Math.floor((place - 1) / 4))];
    const [first, second] = [floorOf(i, before), floorOf(i, Math.min(before + 1, place))];
    return depth(i, first) >= depth(i, second) ? first : second;
  });
  return least(-point.reduce((sum, t, place) => sum + depth(place + 1, t), 0), point);
}

/** From n = 2: the value, and the entry that every variable has there. */
const PAVIANI = listed(
  "4.981509823244 8.5387909, 7.386003927019 8.5895612, 9.100080185878 8.6563716, 9.730525372225 8.7407037, 8.645637754915 8.8423994, 4.821557524289 8.9592354, -3.411858918185 9.0868992, -18.78776327358 9.2194574, -45.77846970745 9.3502658",
);

const pair = (next: string): string => `(x[i]^2 + x[${next}]^2)`;
const ripple = (variable: string): string => `10*sin(pi*(${variable} + 1)/4)^2`;

export const scalableFunctions: readonly Preset[] = [
  scalable("Dixon-Price", "A chain of valleys, with a wide trap at the value 2/3.", {
    objective: "(x[1] - 1)^2 + sum(i, 2, n, i*(2*x[i]^2 - x[i-1])^2)",
    box: 10,
    from: [-7, 6],
    optimum: dixonPriceOptimum,
  }),
  scalable("Cosine mixture", "A bowl with fine dents near its floor. The squared cosine fits the published optima.", {
    objective: "sum(i, 1, n, x[i]^2 + 0.1*cos(5*pi*x[i])^2)",
    box: 30,
    from: [-21, 13],
    optimum: cosineOptimum,
  }),
  scalable("Exponential", "One pit in a plain so flat that its slope rounds to zero.", {
    objective: `1 - exp(-${SQUARES}/2)`,
    box: 30,
    from: [-1.5, 1],
  }),
  scalable("Griewank", "A very shallow bowl under a grid of dents, which fade as n grows.", {
    objective: `1 + ${SQUARES}/4000 - prod(i, 1, n, cos(x[i]/sqrt(i)))`,
    box: 30,
    from: [-21, 16],
  }),
  scalable("Levy-Montalvo 1", "A bowl crossed by ridges.", {
    objective: `(pi/n)*(${ripple("x[1]")} + sum(i, 1, n-1, ((x[i] + 1)/4)^2*(1 + ${ripple("x[i+1]")})) + ((x[n] + 1)/4)^2)`,
    box: 10,
    from: [7.5, 6.5],
    optimum: level(-1),
  }),
  scalable("Easom", "A needle in a haystack: one small pit in a flat plain.", {
    // Negating each cosine changes nothing for even n, and keeps the pit a pit for odd n.
    objective: "-prod(i, 1, n, -cos(x[i]))*exp(-sum(i, 1, n, (x[i] - pi)^2))",
    box: 20,
    from: [2, 4],
    optimum: level(Math.PI, -1),
  }),
  scalable("Salomon", "Nested spherical trenches around the origin.", {
    objective: `1 - cos(2*pi*sqrt(${SQUARES})) + 0.1*sqrt(${SQUARES})`,
    box: 10,
    from: [-6, 4.2],
  }),
  scalable("Michalewicz", "Steep, narrow grooves in a plateau.", {
    objective: "-sum(i, 1, n, sin(x[i])*sin(i*x[i]^2/pi)^20)",
    box: () => [0, Math.PI],
    from: [1.8, 2.6],
    optimum: michalewiczOptimum,
  }),
  scalable("Yang 3", "A small pit at the origin, ringed by tall hills.", {
    objective: `10^4*(1 + (exp(-sum(i, 1, n, (x[i]/15)^10)) - 2*exp(-${SQUARES}))*prod(i, 1, n, cos(x[i])^2))`,
    box: 10,
    from: [-5.8, 3.5],
  }),
  scalable("Expanded Schaffer", "Rings of ripples in each pair of neighbouring variables.", {
    objective: `sum(i, 1, n, 0.5 + (sin(sqrt${pair("mod(i, n) + 1")})^2 - 0.5)/(1 + 0.001*${pair("mod(i, n) + 1")})^2)`,
    box: 5,
    from: [-3.2, 2.5],
  }),
  {
    ...scalable("Rosenbrock box", "The curved valley, in a box of ±5.", {
      objective: ROSENBROCK,
      box: 5,
      from: [-1.2, 1],
      optimum: level(1),
      fewest: 2,
    }),
    name: "Rosenbrock in a box",
  },
  scalable(
    "Powell",
    "Convex, with a singular Hessian at its minimum. Variables past the last block of four are idle.",
    {
      objective:
        "sum(i, 1, floor(n/4), (x[4i-3] + 10*x[4i-2])^2 + 5*(x[4i-1] - x[4i])^2 + (x[4i-2] - 2*x[4i-1])^4 + 10*(x[4i-3] - x[4i])^4)",
      box: 10,
      from: [3, -1, 0, 1],
      optimum: (n) => (n % 4 === 0 ? level(0)(n) : least(0)),
      fewest: 4,
    },
  ),
  scalable("Perm", "Zero at (1, 2, …, n), among other places. From n = 10 on, rounding swamps it.", {
    objective: "sum(j, 1, n, sum(i, 1, n, (i^j + 0.5)*((x[i]/i)^j - 1))^2)",
    box: (n) => [-n, n],
    from: [-0.8, -1],
    optimum: () => least(0),
  }),
  scalable("Ackley", "A funnel in a dented plain.", {
    objective: `20 + e - 20*exp(-0.2*sqrt(${SQUARES}/n)) - exp(sum(i, 1, n, cos(2*pi*x[i]))/n)`,
    box: 30,
    from: [-19.7, 14.2],
  }),
  scalable("Styblinski-Tang", "Two wells along each axis, far apart, so escaping takes a long jump.", {
    objective: "sum(i, 1, n, x[i]^4 - 16*x[i]^2 + 5*x[i])/2",
    box: 5,
    from: [4.2, 1],
    optimum: (n) => least(-39.16616570377142 * n, repeated(n, -2.903534)),
  }),
  scalable("Paviani", "One basin between logarithmic walls.", {
    objective: "sum(i, 1, n, ln(x[i] - 2)^2 + ln(10 - x[i])^2) - prod(i, 1, n, x[i])^0.2",
    box: () => [2.001, 9.99],
    from: [3, 5.5],
    optimum: (n) => PAVIANI[n - 2] && level(PAVIANI[n - 2][1], PAVIANI[n - 2][0])(n),
  }),
  scalable("Sine envelope", "Rings of ripples. Every point of the innermost trench is a global minimiser.", {
    objective: `-sum(i, 1, n-1, 0.5 + sin(sqrt${pair("i+1")} - 0.5)^2/(1 + 0.001*${pair("i+1")})^2)`,
    box: 10,
    from: [-7, 5.5],
    optimum: (n) => least(-1.49149528589 * (n - 1)),
    fewest: 2,
  }),
];

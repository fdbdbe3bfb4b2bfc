/** The rows of the growth benchmark. */

export interface Family {
  readonly name: string;
  /** What `size` counts. */
  readonly grows: string;
  readonly size: number;
  /** The powers of the size that the job needs: for preparation, an iteration and memory. */
  readonly powers: readonly [number, number, number];
  readonly method: string;
  readonly params?: object;
  /** Whether the whole run counts as one iteration. */
  readonly whole?: boolean;
  problem(size: number): object;
}

type Maker = Family["problem"];

const row = (
  name: string,
  method: string,
  grows: string,
  size: number,
  powers: Family["powers"],
  problem: Maker,
  more?: Partial<Family>,
): Family => ({ name, method, grows, size, powers, problem, ...more });

const LINEAR = [1, 1, 1] as const;
const CHAIN = "sum(i, 1, n-1, (x[i+1] - x[i])^2) + sum(i, 1, n, (x[i] - i/n^2)^2 + x[i]^4)";
const wave = (length: number): number[] => Array.from({ length }, (_, i) => Math.sin(i * i + 1));

const chain: Maker = (dimension) => ({ kind: "minimize", objective: CHAIN, dimension, start: wave(dimension) });
const within =
  (set: (size: number) => object, variables = (size: number) => size): Maker =>
  (size) => ({ kind: "minimize", objective: CHAIN, dimension: variables(size), set: set(size) });
const preset =
  (id: string, option: string, others?: object): Maker =>
  (size) => ({ preset: id, [option]: size, ...others });
const square = (size: number): number => size * size;
const side = (pixels: number): number => Math.round(Math.sqrt(pixels));
const picture =
  (id: string): Maker =>
  (pixels) => ({ preset: id, size: side(pixels) });
const simplex = within(() => ({ type: "simplex" }));
const boxed = within(() => ({ type: "box", lower: -2, upper: 2 }));

const balls: Maker = (size) => ({
  kind: "feasibility",
  sets: [-1, 1].map((first) => ({ type: "lp-ball", p: 2, radius: 1, center: Array(size).fill(0).fill(first, 0, 1) })),
  start: wave(size),
});
const circle: Maker = (size) => ({
  kind: "set-data",
  boundary: Array.from({ length: size }, (_, i) => {
    const point = [Math.cos((2 * Math.PI * i) / size), Math.sin((2 * Math.PI * i) / size)];
    return { point, normal: point };
  }),
  set: { smoothness: 2.5 },
});
const question =
  (algorithm: object): Maker =>
  (horizon) => ({ kind: "analysis", class: { type: "smooth-convex", L: 1 }, algorithm, horizon });

const TYPED = { setup: ["v = zero"], steps: ["v = 0.3*v - 0.05*grad(f, x)", "x = x + v"] };
const SHORT = { params: { step: "backtracking" } };
const WHOLE = { whole: true };
/** N² conditions give a Schur complement of N⁴ entries, and its factor takes N⁶ operations. */
const PROGRAM = [2, 6, 4] as const;

// biome-ignore format: a family reads best as a row of a table.
export const FAMILIES: readonly Family[] = [
  row("Two-step", "heavy-ball", "variables", 1000, LINEAR, chain),
  row("Adaptive", "adam", "variables", 1000, LINEAR, chain),
  row("L-BFGS", "lbfgs", "variables", 1000, LINEAR, chain),
  row("BFGS", "bfgs", "variables", 50, [1, 2, 2], chain),
  row("Conjugate gradient", "nonlinear-cg", "variables", 1000, LINEAR, chain),
  row("Newton", "newton", "features", 20, [2, 2, 2], preset("logistic-orders", "features", { samples: 400 })),
  row("Frank-Wolfe, simplex", "frank-wolfe", "variables", 1000, LINEAR, simplex, SHORT),
  row("Frank-Wolfe, lasso", "frank-wolfe", "variables", 400, LINEAR, preset("lasso", "dimension")),
  row("Frank-Wolfe, nuclear ball", "frank-wolfe", "rows and columns", 20, [2, 2, 2], within((rows) => ({ type: "nuclear-ball", rows, columns: rows, radius: 1 }), square), SHORT),
  row("Away steps, box", "away-frank-wolfe", "variables", 1000, LINEAR, boxed, SHORT),
  row("Pairwise, Birkhoff", "pairwise-frank-wolfe", "rows and columns", 8, [2, 3, 2], within((size) => ({ type: "birkhoff", size }), square), SHORT),
  row("Monotonic, portfolio", "monotonic-frank-wolfe", "assets", 100, LINEAR, preset("portfolio", "assets", { periods: 100 })),
  row("Locally accelerated", "locally-accelerated-cg", "variables, dense", 40, [3, 2, 2], preset("simplex-acceleration", "dimension")),
  row("Block Frank-Wolfe", "block-frank-wolfe", "rows and columns", 20, [2, 2.5, 2], preset("cube-spectraplex", "size")),
  row("Cylinder", "enclosing-cylinder", "points", 500, LINEAR, preset("gaussian-clusters", "count", { coordinates: 10 })),
  row("Exterior point", "exterior-point", "columns", 20, LINEAR, preset("sparse-regression", "columns", { rows: 15, count: 3 })),
  row("Douglas-Rachford", "douglas-rachford", "unknowns", 200, LINEAR, preset("dr-basis-pursuit", "columns")),
  row("Primal-dual", "primal-dual", "pixels", 4096, LINEAR, picture("tv-deblurring")),
  row("Projective", "projective-splitting", "pixels", 4096, LINEAR, picture("projective-deblurring")),
  row("Sources", "measure-forward-backward", "sensors", 100, LINEAR, (count) => ({ kind: "sources", sensors: [count], spread: { type: "fast", width: 0.16 }, weight: 9 / count, b: Array.from({ length: count }, (_, i) => (100 / count) * Math.sin((7 * i) / count) ** 4) })),
  row("Nelder-Mead", "nelder-mead", "variables", 20, [1, 2, 2], chain),
  row("Perturbed L-BFGS", "perturbed-lbfgs", "variables", 10, [1, 2, 1], preset("ackley", "dimension")),
  row("Particle swarm", "particle-swarm", "variables", 10, LINEAR, preset("ackley", "dimension")),
  row("CMA-ES", "cma-es", "variables", 10, [1, 2.3, 2], preset("ackley", "dimension")),
  row("Lattice, descent", "discrete-descent", "variables", 2, [1, 2, 2], preset("lattice-rastrigin", "dimension")),
  row("Typed method", "custom", "variables", 1000, LINEAR, chain, { params: TYPED }),
  row("Feasibility", "alternating-projections", "variables", 1000, LINEAR, balls),
  row("Set data", "set-interpolation", "points", 6, [1, 2, 2], circle, { ...WHOLE, params: { find: "strong-convexity" } }),
  row("Worst case", "performance-estimation", "horizon", 2, PROGRAM, question({ type: "fast-gradient" }), WHOLE),
  row("Typed worst case", "performance-estimation", "horizon", 2, PROGRAM, (horizon) => ({ ...question({ type: "custom", ...TYPED })(horizon), class: { type: "terms", terms: { f: { type: "smooth-convex", L: 1 } } } }), WHOLE),
];

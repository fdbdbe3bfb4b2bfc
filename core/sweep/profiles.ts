/** The performance profiles of Dolan and Moré, and the data profiles of Moré and Wild. */

export interface Attempt {
  readonly solved: boolean;
  readonly cost: number;
}

/** A method that fails this share of its attempts on a problem has not solved it: 5 in 20, as Ziadi and Bencherif-Madani have it. */
const FAILING_SHARE = 0.25;

/** A method's mean cost on one problem, with each failure charged the whole `budget` if there is one; or Infinity. */
export function costOfSolving(attempts: readonly Attempt[], budget?: number): number {
  const failures = attempts.filter(({ solved }) => !solved).length;
  if (failures >= FAILING_SHARE * attempts.length) return Infinity;
  return attempts.reduce((sum, { solved, cost }) => sum + (solved ? cost : (budget ?? cost)), 0) / attempts.length;
}

/** From `costs[problem][method]`, for each method its cost on each problem as a multiple of the least. */
export function performanceRatios(costs: readonly (readonly number[])[]): number[][] {
  return (costs[0] ?? []).map((_, method) =>
    costs.map((row) => {
      const least = Math.min(...row);
      return row[method] === Infinity ? Infinity : row[method] === least ? 1 : row[method] / least;
    }),
  );
}

/** The corners of the staircase that gives, from `first` to `last`, the share of all `thresholds` at or below a point. */
export function staircase(thresholds: readonly number[], first: number, last: number): { xs: number[]; ys: number[] } {
  const share = (at: number): number => thresholds.filter((threshold) => threshold <= at).length / thresholds.length;
  const rises = [...new Set(thresholds)].filter((at) => at > first && at <= last).sort((a, b) => a - b);
  const levels = [first, ...rises].map(share);
  return { xs: [first, ...rises.flatMap((at) => [at, at]), last], ys: levels.flatMap((level) => [level, level]) };
}

import type { Vector } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { Bounds } from "../../sets/set.ts";
import type { Profile } from "./filling.ts";
import { heightAt, squaredDistance } from "./height.ts";
import { type Direction, lengthOf, pointAlong, room, routeFrom } from "./route.ts";

const MOST_SAMPLES = 200;
/** A dear objective gets fewer samples, so that a profile takes milliseconds. */
const MOST_TERMS = 2e6;

export function profileAlong(problem: MinimizeProblem, box: Bounds, through: Vector, direction: Direction): Profile {
  const route = routeFrom(through, direction, box);
  const [first, last] = [-room(through, -direction, box), lengthOf(route)];
  const affordable = Math.max(2, Math.min(MOST_SAMPLES, MOST_TERMS / (problem.objective.terms + problem.dimension)));
  const stride = Math.ceil((last - first) / affordable);
  const steps = new Set([first]);
  for (let step = Math.ceil(first / stride) * stride; step < last; step += stride) steps.add(step + 0);
  const samples = [...steps.add(last)].map((step) => {
    const x = pointAlong(through, route, step);
    return { ...heightAt(problem, x), step, squaredDistance: squaredDistance(x, through) };
  });
  let covered = 0;
  const turns = route.slice(0, Math.min(route.length - 1, MOST_SAMPLES)).map(({ length }) => {
    covered += length;
    return covered;
  });
  return { direction, through, samples, turns };
}

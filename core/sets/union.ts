import { distance, type Vector, zeros } from "../linalg/vector.ts";
import { once } from "../once.ts";
import { nonconvexSet } from "./nonconvex.ts";
import type { FeasibleSet, SetDraft } from "./set.ts";

function unionOf(members: readonly FeasibleSet[], dimension: number): FeasibleSet {
  const filled = once(() => members.filter((member) => member.fault()?.status !== "infeasible"));
  const [given, trial] = [zeros(dimension), zeros(dimension)];
  function project(x: Vector): void {
    given.set(x);
    let least = Infinity;
    for (const member of filled()) {
      trial.set(given);
      member.project?.(trial);
      const away = distance(trial, given);
      if (!(away < least)) continue;
      least = away;
      x.set(trial);
    }
  }
  const ends = (side: "lower" | "upper", outer: (a: number, b: number) => number): Vector =>
    members.map(({ bounds }) => bounds[side]).reduce((all, own) => all.map((end, i) => outer(end, own[i])));
  // A member may need a solver for its bounds.
  const bounds = once(() => ({ lower: ends("lower", Math.min), upper: ends("upper", Math.max) }));
  return nonconvexSet(
    {
      type: "union",
      get bounds() {
        return bounds();
      },
      load() {
        for (const member of members) member.load?.();
      },
      pieces: () => filled().flatMap((member) => (member.nonconvex ? (member.pieces?.() ?? []) : [member])),
      violation: (x) => members.reduce((least, member) => Math.min(least, member.violation(x)), Infinity),
      project: members.every((member) => member.project) ? project : undefined,
    },
    () => (filled().length === 0 ? "The set is empty, as each of its members is." : undefined),
  );
}

/** The points that lie in any of the members. */
export const union = (members: readonly SetDraft[]): SetDraft => ({
  dimension: members.find((member) => member.dimension !== undefined)?.dimension,
  bind: (dimension, owner) =>
    unionOf(
      members.map((member) => member.bind(dimension, owner)),
      dimension,
    ),
});

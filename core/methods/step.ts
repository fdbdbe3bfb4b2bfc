import type { Scene } from "./scene.ts";

/**
 * What a method yields. Except after a `phase`, the run's `x` must be a fair answer, because the runner may stop there.
 *
 * - `start`: the method is set up. It comes first, and once.
 * - `phase`: a part of an iteration. It is only for show, so a hot loop yields it only while `run.watched`.
 * - `move`: a tick of the transport that is not an iteration, for methods whose iterations are long journeys.
 * - `iteration`: an iteration has ended. It is a tick too.
 * - `busy`: nothing to show; it lets a long stretch of work be stopped.
 */
export interface Step<Phase extends string = string> {
  readonly kind: "start" | "phase" | "move" | "iteration" | "busy";
  readonly phase: Phase | undefined;
  /** Called only for a step on show, before the method goes on. So a step can be made once and yielded often. */
  readonly scene: (() => Scene) | undefined;
  /** An `iteration` may offer this, where its arithmetic is so cheap that resuming the generator would be most of its cost. */
  readonly cruise?: Cruise;
}

/**
 * Takes up to `most` more iterations in a plain loop, to the last bit as the generator would, and says how many it took.
 * It stops after one whose residual is at most `tolerance` or whose |x|^2 is not below `farthest`, and before one that
 * would end the run. The runner calls it only while nobody observes.
 */
export type Cruise = (most: number, tolerance: number, farthest: number) => number;

const stepOfKind =
  (kind: Step["kind"]) =>
  <const Phase extends string>(phase: Phase, scene?: () => Scene, cruise?: Cruise): Step<Phase> => ({
    kind,
    phase,
    scene,
    cruise,
  });

export const phase = stepOfKind("phase");
export const move = stepOfKind("move");
export const iteration = stepOfKind("iteration");
export const started = (scene?: () => Scene): Step<never> => ({
  kind: "start",
  phase: undefined,
  scene,
  cruise: undefined,
});
export const busy: Step<never> = { kind: "busy", phase: undefined, scene: undefined, cruise: undefined };

export type Status = "converged" | "limit" | "diverged" | "infeasible" | "certified" | "uncertified" | "failed";

/** How a method ends of its own accord. For `diverged`, the runner puts "Diverged at step 12: " before the message. */
export interface Ending {
  readonly status: Status;
  readonly message: string;
}

export const failed = (message: string): Ending => ({ status: "failed", message });
export const uncertified = (message: string): Ending => ({ status: "uncertified", message });

export type Steps<Phase extends string = string, Return = Ending> = Generator<Step<Phase>, Return, undefined>;

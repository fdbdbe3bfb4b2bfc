import type { Vector } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { cameFrom } from "./descent-scene.ts";
import type { Filling, Minimiser, Profile, Stage, Walk } from "./filling.ts";
import { heightAt } from "./height.ts";
import { profileAlong } from "./profile.ts";
import { cornersAlong, type Leg, pointAlong, room } from "./route.ts";
import type { Walker } from "./walker.ts";

const KEPT_MINIMISERS = 48;
const KEPT_WALKS = 8;

/** A walk while it goes. */
export interface Progress {
  readonly route: readonly Leg[];
  steps: number;
  stepsBefore: number;
  /** Where it fell in. That last step counts among `steps`. */
  pit?: Vector;
  failed?: boolean;
}

/** The recent history of a run, kept for its scenes alone. */
export class Journal {
  private readonly problem: MinimizeProblem;
  private readonly walker: Walker;
  private ceiling: number;
  private minimisers: readonly Minimiser[] = [];
  private centre: Minimiser | undefined;
  private previous: Minimiser | undefined;
  private earlierWalks: readonly Walk[] = [];
  private progress: Progress | undefined;
  private profile: Profile | undefined;

  constructor(problem: MinimizeProblem, walker: Walker) {
    this.problem = problem;
    this.walker = walker;
    this.ceiling = walker.height.violation === 0 ? walker.height.value : NaN;
  }

  /** The walker stands at a new minimiser. */
  settle(): Minimiser {
    const { x, height } = this.walker;
    const minimiser = { ...height, x: x.slice(), number: (this.centre?.number ?? 0) + 1 };
    this.minimisers = [...this.minimisers.slice(1 - KEPT_MINIMISERS), minimiser];
    if (Number.isNaN(this.ceiling) && height.violation === 0) this.ceiling = height.value;
    return minimiser;
  }

  fill(centre: Minimiser): void {
    this.previous = this.centre;
    this.centre = centre;
    this.earlierWalks = [];
    this.progress = undefined;
  }

  beginWalk(route: readonly Leg[]): Progress {
    this.earlierWalks = this.walks().slice(1 - KEPT_WALKS);
    this.progress = { route, steps: 0, stepsBefore: 0 };
    return this.progress;
  }

  /** The walker has got below the centre: by the current walk, or else by the rescue. */
  escape(): void {
    const walk = this.walks().at(-1);
    const way = walk?.outcome === "escaped" ? walk : "rescue";
    this.minimisers = this.minimisers.map((entry) => (entry === this.centre ? { ...entry, escape: way } : entry));
  }

  /** `moved` says whether this tick is a move downhill. */
  filling(stage: Stage, moved: boolean): Filling {
    const { walker, progress, centre, previous, ceiling, minimisers } = this;
    const x = walker.x.slice();
    const walks = this.walks();
    const walking = stage === "walk" && centre && progress;
    const resting = moved ? cameFrom(walker) : x;
    return {
      stage,
      walker: x,
      height: heightAt(this.problem, x),
      from: walking ? pointAlong(centre.x, progress.route, progress.stepsBefore) : resting,
      stepsBefore: progress?.stepsBefore ?? 0,
      ceiling,
      minimisers,
      centre,
      previous,
      walks,
      profile: this.profileThrough(centre?.x ?? x, walks.at(-1)?.direction),
    };
  }

  private walks(): readonly Walk[] {
    const { progress, centre } = this;
    if (!progress || !centre) return this.earlierWalks;
    const { route, steps, pit } = progress;
    const corners = pit ? [...cornersAlong(centre.x, route, steps - 1), pit] : cornersAlong(centre.x, route, steps);
    const outcome = pit ? "escaped" : progress.failed ? "failed" : "going";
    return [...this.earlierWalks, { direction: route[0].direction, corners, steps, outcome }];
  }

  private profileThrough(through: Vector, walked: number | undefined): Profile | undefined {
    const { box, directions } = this.walker;
    const direction = walked ?? directions.find((candidate) => room(through, candidate, box) > 0);
    if (direction === undefined) return undefined;
    if (this.profile?.through !== through || this.profile.direction !== direction) {
      this.profile = profileAlong(this.problem, box, through, direction);
    }
    return this.profile;
  }
}

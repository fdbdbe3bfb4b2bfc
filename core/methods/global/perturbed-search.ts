import { distance, toArray, type Vector, zeros } from "../../linalg/vector.ts";
import type { Random } from "../../random.ts";
import { BoxStep } from "../quasi-newton/box-step.ts";
import { Descent } from "../quasi-newton/descent.ts";
import { busy, type Steps } from "../step.ts";
import type { Explorer } from "./explorer.ts";
import { TruncatedLaplace } from "./laplace.ts";

const LOCAL_TOLERANCE = 1e-5;
/** Within these, the sampler's arithmetic holds; beyond them its law is a point, or uniform, anyway. */
const SCALES = { least: 1e-300, most: 1e200 };

/** The state of the perturbed method, and the three things that it does. */
export class PerturbedSearch {
  /** X, and G once it has descended. */
  readonly centre: Vector;
  value: number;
  sigma = NaN;
  /** The best draw of this iteration. */
  readonly winner: Vector;
  winnerValue = Infinity;
  escaped = false;
  escapes = 0;
  /** The steps of this iteration's descent. */
  steps = 0;
  /** For scenes, while the run is watched: the descent and the first draws of this iteration. */
  route: Vector[] = [];
  draws: Vector[] = [];
  /** Whether a descent from `centre` would get nowhere. */
  settled = false;
  private readonly explorer: Explorer;
  private readonly random: Random;
  private readonly descent: Descent;
  private readonly laws: TruncatedLaplace[];
  private readonly draw: Vector;
  /** Whether the descent stands at `centre`, and so knows the gradient there. */
  private primed = false;
  private jumps = 0;
  private jumped = 0;

  constructor(explorer: Explorer, random: Random, start: Vector, memory: number) {
    const { lower, upper } = explorer.bounds;
    const box = new BoxStep(explorer.bounds, memory);
    this.explorer = explorer;
    this.random = random;
    this.descent = new Descent(explorer, start.length, box.model, box);
    this.laws = toArray(lower).map((low, i) => new TruncatedLaplace(low, upper[i]));
    this.centre = start.slice();
    this.value = explorer.value(this.centre);
    this.winner = zeros(start.length);
    this.draw = zeros(start.length);
  }

  get diagonal(): number {
    return distance(this.explorer.bounds.lower, this.explorer.bounds.upper);
  }

  get meanJump(): number {
    return this.jumped / this.jumps;
  }

  *descend(most: number, watched: boolean): Steps<never, void> {
    const { descent, explorer } = this;
    this.steps = 0;
    if (watched) this.route = [this.centre.slice()];
    if (this.settled || most === 0) return;
    if (this.primed) descent.model.forget();
    else descent.begin(this.centre);
    this.primed = true;
    let moving = descent.projectedGradient >= LOCAL_TOLERANCE;
    while (moving && this.steps < most) {
      descent.aim();
      moving = descent.move();
      if (!moving) break;
      this.steps++;
      moving = descent.projectedGradient >= LOCAL_TOLERANCE;
      if (watched) this.route[Math.min(this.steps, explorer.shown)] = descent.here.x.slice();
      if (explorer.isDue()) yield busy;
    }
    this.settled = !moving;
    this.centre.set(descent.here.x);
    this.value = descent.here.value;
  }

  *perturb(count: number, watched: boolean): Steps<never, void> {
    const { laws, centre, explorer } = this;
    const scale = Math.min(Math.max(this.sigma, SCALES.least), SCALES.most);
    for (let i = 0; i < laws.length; i++) laws[i].place(centre[i], scale);
    this.winnerValue = Infinity;
    if (watched) this.draws = [];
    for (let drawn = 0; drawn < count; drawn++) {
      this.tryDraw();
      if (watched && drawn < explorer.shown) this.draws.push(this.draw.slice());
      if (explorer.isDue()) yield busy;
    }
  }

  /** G wins a tie. */
  select(): void {
    this.escaped = this.winnerValue < this.value;
    if (!this.escaped) return;
    this.centre.set(this.winner);
    this.value = this.winnerValue;
    this.escapes++;
    this.settled = this.primed = false;
  }

  private tryDraw(): void {
    const { laws, centre, draw, random } = this;
    let jumped = 0;
    for (let i = 0; i < draw.length; i++) {
      draw[i] = laws[i].quantile(random.uniform());
      jumped += Math.abs(draw[i] - centre[i]);
    }
    this.jumped += jumped;
    this.jumps += draw.length;
    const value = this.explorer.value(draw);
    if (value >= this.winnerValue) return;
    this.winnerValue = value;
    this.winner.set(draw);
  }
}

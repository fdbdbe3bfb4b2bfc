/** The search for the worst case of conjugate gradients. Its bracket is true at every yield. */
import { type BetaSearch, betaSearch } from "../../analysis/conjugate-gradient/certificate.ts";
import {
  climb,
  isGenuine,
  type Peak,
  peakAt,
  seedsOf,
  trajectoryNear,
} from "../../analysis/conjugate-gradient/climb.ts";
import { closedForm } from "../../analysis/conjugate-gradient/guarantees.ts";
import type { Setting } from "../../analysis/conjugate-gradient/model.ts";
import type { Frame } from "../../analysis/estimation/adversary.ts";
import { type CounterExample, counterExampleOf } from "./counter-example.ts";
import type { Turning } from "./family.ts";

/** Yields the phase that has just taken a step, and undefined inside long work. */
export type Hunting = Generator<"climb" | "realise" | "certify" | undefined, void>;

/** Relative. Peaks as close in value as this are taken for one, and a function this close to its peak cannot be bettered. */
const ALIKE = 1e-4;
/** How many of the best peaks are made into functions. */
const REALISED = 2;
/** A function that reaches less than this share of the relaxation suggests that its peak is far from any real run. */
const FAR_SHORT = 0.85;

/** All its values are shares of the first f - f*. */
export class Hunt {
  example: CounterExample | undefined;
  search: BetaSearch | undefined;
  private summit: Peak | undefined;
  private readonly seeds: Peak[] = [];
  private readonly peaks: Peak[] = [];
  private readonly setting: Setting;
  private readonly turning: Turning;
  private readonly frame: Frame;

  constructor(setting: Setting, turning: Turning, frame: Frame) {
    [this.setting, this.turning, this.frame] = [setting, turning, frame];
  }

  get best(): Peak | undefined {
    return this.search?.best.point ?? this.summit;
  }

  /** What a real run has reached. */
  get lower(): number {
    return (this.example?.reached ?? 0) / (this.frame.L * this.frame.length ** 2);
  }

  get upper(): number {
    return Math.min(closedForm(this.setting, this.setting.steps), this.search?.upper ?? Infinity);
  }

  /** The relaxation's largest value so far. It is kept in the bracket: from a wide first direction it can pass the theorem's bound. */
  get value(): number {
    return this.best ? Math.min(this.upper, Math.max(this.lower, this.best.value)) : NaN;
  }

  /** The functions come before the certificate, so that a search that is stopped has one to hand back. */
  *run(mostNodes: number, tolerance: number): Hunting {
    for (const seed of seedsOf(this.setting)) yield* this.climbFrom(seed);
    const distinct = this.peaks
      .sort((a, b) => b.value - a.value)
      .filter((peak, i, all) => i === 0 || peak.value < (1 - ALIKE) * all[i - 1].value);
    for (const peak of distinct.slice(0, REALISED)) yield* this.realise(peak);
    for (const seed of this.seeds) if (this.lower < FAR_SHORT * this.value) yield* this.realise(seed, this.value);
    const { summit } = this;
    if (!summit || mostNodes === 0) return;
    const search = betaSearch(this.setting, summit, tolerance);
    this.search = search;
    let realised = summit;
    for (const event of search.search(summit.point.length > 0 ? mostNodes : 1)) {
      if (event?.phase !== "prune" && event?.phase !== "branch") {
        yield;
        continue;
      }
      yield "certify";
      if (search.best.value <= (1 + ALIKE) * realised.value) continue;
      realised = search.best.point;
      yield* this.realise(realised);
    }
  }

  private *climbFrom(seed: readonly number[]): Hunting {
    const start = yield* peakAt(this.setting, seed);
    if (!start) return;
    let peak = start;
    const keep = (): void => {
      if (isGenuine(peak) && peak.value > (this.summit?.value ?? 0)) this.summit = peak;
    };
    keep();
    yield "climb";
    for (const round of climb(this.setting, start)) {
      if (round?.phase === "resize") {
        peak = round.state;
        keep();
      }
      yield round?.phase === "resize" && peak === this.summit ? "climb" : undefined;
    }
    if (isGenuine(start)) this.seeds.push(start);
    if (isGenuine(peak)) this.peaks.push(peak);
  }

  private *realise(peak: Peak, hope = peak.value): Hunting {
    if (this.lower >= (1 - ALIKE) * hope) return;
    const { setting } = this;
    const trajectory = yield* trajectoryNear(setting, peak);
    if (!trajectory) return;
    const found = counterExampleOf(setting, this.turning, trajectory, this.frame);
    if (found.reached > (this.example?.reached ?? 0)) this.example = found;
    yield "realise";
  }
}

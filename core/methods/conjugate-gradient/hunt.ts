/** The search for the worst case of conjugate gradients. Its bracket is true at every yield. */
import { type BetaSearch, betaSearch } from "../../analysis/conjugate-gradient/certificate.ts";
import { climb, type Peak, peakAt, seedsOf, trajectoryNear } from "../../analysis/conjugate-gradient/climb.ts";
import { closedForm } from "../../analysis/conjugate-gradient/guarantees.ts";
import type { Setting } from "../../analysis/conjugate-gradient/model.ts";
import type { Frame } from "../../analysis/estimation/adversary.ts";
import { quietly } from "../../analysis/search/trust-region.ts";
import { type CounterExample, counterExampleOf } from "./counter-example.ts";
import type { Turning } from "./family.ts";

/** Yields the phase that has just taken a step, and undefined inside long work. */
export type Hunting = Generator<"climb" | "realise" | "certify" | undefined, void>;

/** Relative. Peaks as close in value as this are taken for one, and a function this close to its peak cannot be bettered. */
const ALIKE = 1e-4;
/** How many of the best peaks are made into functions. */
const REALISED = 2;

/** All its values are shares of the first f - f*. */
export class Hunt {
  example: CounterExample | undefined;
  search: BetaSearch | undefined;
  private summit: Peak | undefined;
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

  /** The relaxation's largest value so far. The solver's error must not take it outside the bracket. */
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
      if (peak.value > (this.summit?.value ?? 0)) this.summit = peak;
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
    if (peak.value > 0) this.peaks.push(peak);
  }

  private *realise(peak: Peak): Hunting {
    if (this.lower >= (1 - ALIKE) * peak.value) return;
    const { setting } = this;
    const point = trajectoryNear(setting, peak);
    const start = point.every(Number.isFinite) ? yield* peakAt(setting, point) : undefined;
    if (!start) return;
    const found = counterExampleOf(setting, this.turning, yield* quietly(climb(setting, start)), this.frame);
    if (found.reached > (this.example?.reached ?? 0)) this.example = found;
    yield "realise";
  }
}

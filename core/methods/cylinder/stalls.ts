import type { Design } from "./design.ts";

/** For each point. From the uniform start no leverage is above m, and on a healthy run none grows far past that. */
const JAMMED_LEVERAGE = 1e4;
/** An epsilon this small is rounding. */
const SETTLED = 1e-12;

/** Spots the ways in which the paper's algorithms stop making progress. Each answer is the reason, or undefined. */
export class Stalls {
  private readonly design: Design;
  /** The sets of deferred points from which an exchange was made since the last move. */
  private readonly seen = new Set<string>();

  constructor(design: Design) {
    this.design = design;
  }

  afterScan(): string | undefined {
    const { floor, collapsed, epsilon, largestLeverage, moments } = this.design;
    if (floor > 0) return undefined;
    if (collapsed)
      return epsilon > SETTLED ? "All the weight jumped to one point, which leaves the axis open" : undefined;
    if (largestLeverage <= JAMMED_LEVERAGE * moments.weights.length) return undefined;
    return "The steps jammed: the weights that fix the axis shrink towards 0 and are never dropped";
  }

  beforeExchange(): string | undefined {
    const { seen, design } = this;
    const key = String([...design.deferred].sort((a, b) => a - b));
    if (seen.has(key) || seen.size >= 2 * design.moments.weights.length) {
      return "The exchanges cycle: the axis swings from point to point and the weights never move";
    }
    seen.add(key);
    return undefined;
  }

  afterMove(): void {
    if (this.seen.size > 0) this.seen.clear();
  }
}

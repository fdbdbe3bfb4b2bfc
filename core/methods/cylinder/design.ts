import type { Vector } from "../../linalg/vector.ts";
import type { Lifted } from "../../problems/enclose-lifting.ts";
import { bestStep, type Edge, gainAlong } from "./edge.ts";
import { Moments } from "./moments.ts";

export const STEP_TYPES = ["add", "increase", "decrease", "drop", "defer", "exchange"] as const;

export type StepType = (typeof STEP_TYPES)[number];

/** The paper's tests for an exact 0 or 1 are made to this. */
const EXACT = 1e-9;
/** A smaller gain is rounding, and cannot rank the points. */
const LEAST_GAIN = 1e-15;

/** The iterate u, as weights w whose Szz is never singular, and the steps that can be taken from it. */
export class Design {
  readonly moments: Moments;
  readonly crossSection: number;
  /** Points that have weight in w, to hold up Szz, but none in u. */
  readonly deferred: number[] = [];
  /** The least weight. It is above 0 under the floor rule, which also leaves w unnormalised. */
  floor = 0;
  /** Whether all the weight has jumped to one point, from where no step can be taken. */
  collapsed = false;

  /** The rest is as `scan` left it. The paper's sigma: u = w / mass. */
  mass = 1;
  farthest = 0;
  /** Among the points with weight. */
  nearest = 0;
  support = 0;
  /** How far the farthest point's variance is above k, and the nearest's below it, relative to k. */
  up = 0;
  down = 0;
  /** The paper's largest xi, for w. */
  largestLeverage = 0;

  private readonly allowAway: boolean;
  private readonly isDeferred: Uint8Array;
  private readonly edge: Edge;

  constructor(lifted: Lifted, start: Vector, allowAway: boolean) {
    this.moments = new Moments(lifted, start);
    this.crossSection = lifted.width - lifted.along;
    this.allowAway = allowAway;
    this.isDeferred = new Uint8Array(start.length);
    this.edge = { variance: 0, leverage: 0, room: 0, mass: 1, crossSection: this.crossSection };
  }

  get epsilon(): number {
    return Math.max(this.up, this.down, 0);
  }

  /** ln det K(u). */
  get value(): number {
    const { factor, lifted } = this.moments;
    return factor.logDeterminantAfter(lifted.along) - this.crossSection * Math.log(this.mass);
  }

  /** A bound on how far `value` is below the optimum. */
  get gap(): number {
    return this.crossSection * Math.log1p(Math.max(this.up, 0));
  }

  /** Writes u, and finds the points that are furthest from being balanced. */
  scan(u: Vector): void {
    const { weights, variance, leverage } = this.moments;
    const { isDeferred, floor, crossSection } = this;
    let [mass, support, farthest, nearest, largest] = [0, 0, 0, -1, 0];
    for (let i = 0; i < u.length; i++) {
      if (variance[i] > variance[farthest]) farthest = i;
      if (variance[i] + leverage[i] > largest) largest = variance[i] + leverage[i];
      if (isDeferred[i]) continue;
      mass += weights[i];
      if (weights[i] <= floor) continue;
      support++;
      if (nearest < 0 || variance[i] < variance[nearest]) nearest = i;
    }
    for (let i = 0; i < u.length; i++) u[i] = isDeferred[i] ? 0 : weights[i] / mass;
    this.mass = mass;
    this.support = support;
    this.farthest = farthest;
    this.nearest = nearest < 0 ? farthest : nearest;
    this.largestLeverage = largest;
    this.up = (mass * variance[farthest]) / crossSection - 1;
    this.down = this.allowAway ? 1 - (mass * variance[this.nearest]) / crossSection : 0;
  }

  /** Whether Szz would be singular without this point. */
  isVital(i: number): boolean {
    return this.moments.weights[i] * this.moments.leverage[i] >= 1 - EXACT;
  }

  /** Defers every vital point, and gives the first, if there was one. */
  deferVital(): number | undefined {
    const { deferred, isDeferred } = this;
    const before = deferred.length;
    for (let i = 0; i < isDeferred.length; i++) {
      if (isDeferred[i] || !this.isVital(i)) continue;
      isDeferred[i] = 1;
      deferred.push(i);
    }
    return deferred.at(before);
  }

  /** The point on whose edge the slope is steepest. */
  steepest(): number {
    const { farthest, nearest, crossSection } = this;
    const { variance } = this.moments;
    const towards =
      this.floor > 0 ? variance[farthest] - crossSection > crossSection - variance[nearest] : this.up > this.down;
    return towards || !this.allowAway ? farthest : nearest;
  }

  /** The point whose step gains most, or `usual` if none gains anything. */
  mostGainful(usual: number): number {
    let [best, most] = [usual, LEAST_GAIN];
    for (let i = 0; i < this.isDeferred.length; i++) {
      if (this.isDeferred[i]) continue;
      const edge = this.edgeOf(i);
      const step = bestStep(edge);
      if (step === 0 || (step < 0 && !this.allowAway)) continue;
      const gain = gainAlong(edge, step);
      if (gain > most && this.partnerOf(i) === undefined) [best, most] = [i, gain];
    }
    return best;
  }

  /** The deferred point that j can replace. While there is one, the axis can swing through j at no cost. */
  partnerOf(j: number): number | undefined {
    const { moments, deferred } = this;
    if (moments.weights[j] > 0 || deferred.length === 0) return undefined;
    moments.focus(j);
    let partner: number | undefined;
    let most = 0;
    for (const d of deferred) {
      const shared = Math.abs(moments.sharedLeverage(d));
      if (shared <= EXACT * Math.sqrt(moments.leverage[d] * moments.leverage[j])) continue;
      if (shared > most || (shared === most && d < (partner ?? 0))) [partner, most] = [d, shared];
    }
    return partner;
  }

  exchange(partner: number, j: number): void {
    const { moments, deferred, isDeferred } = this;
    moments.weights[j] = moments.weights[partner];
    moments.weights[partner] = 0;
    deferred[deferred.indexOf(partner)] = j;
    isDeferred[partner] = 0;
    isDeferred[j] = 1;
    moments.rebuild();
  }

  /** Valid until the next call. */
  edgeOf(j: number): Edge {
    const { edge, moments, floor } = this;
    edge.variance = Math.max(0, moments.variance[j]);
    edge.leverage = Math.max(0, moments.leverage[j]);
    edge.room = moments.weights[j] - floor;
    edge.mass = floor > 0 ? undefined : this.mass;
    return edge;
  }

  typeOf(j: number, step: number): StepType {
    const room = this.moments.weights[j] - this.floor;
    if (step < 0) return step <= -room ? "drop" : "decrease";
    return room > 0 || step === 0 ? "increase" : "add";
  }

  move(j: number, step: number): void {
    const { moments, floor } = this;
    if (step === Infinity) {
      moments.collapseOn(j);
      this.release();
      this.collapsed = true;
    } else if (step !== 0) {
      const weight = this.typeOf(j, step) === "drop" ? floor : moments.weights[j] + step;
      moments.reweigh(j, weight, floor > 0 ? 1 : 1 + step);
    }
  }

  /** Goes on from u under the floor rule. */
  raiseTo(floor: number, u: Vector): void {
    for (let i = 0; i < u.length; i++) this.moments.weights[i] = Math.max(u[i], floor);
    this.floor = floor;
    this.collapsed = false;
    this.release();
    this.moments.rebuild();
  }

  private release(): void {
    this.deferred.length = 0;
    this.isDeferred.fill(0);
  }
}

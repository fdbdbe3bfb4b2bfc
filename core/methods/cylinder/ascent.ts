/** Algorithms 1 and 2 of Ahipasaoglu and Todd, with a rescue of our own from the cycles and jams that they can meet. */

import type { EncloseProblem } from "../../problems/enclose.ts";
import type { Run } from "../run.ts";
import { type Ending, failed, iteration, phase, type Steps, started } from "../step.ts";
import { areaAt, cylinderOf, shapeOf } from "./cylinder.ts";
import { Design, STEP_TYPES } from "./design.ts";
import { bestStep } from "./edge.ts";
import { type Choice, enclosureOf, sceneOf } from "./scenes.ts";
import { Stalls } from "./stalls.ts";
import { kumarYildirim, supportSpans } from "./start.ts";

export interface Variant {
  readonly singular: "defer" | "floor" | "fail";
  readonly rescue: boolean;
  readonly selection: "gradient" | "best-improvement";
  readonly allowAway: boolean;
  readonly startRule: "uniform" | "kumar-yildirim";
}

type Phase = "scan" | "defer" | "exchange" | "search" | "move";

/** The floor adds at most a quarter of the tolerance to the total weight, and never follows a tolerance below this. */
const FINEST_FLOOR = 1e-9;

/** Puts the starting weights in `run.x`, or says why there are none. */
function setOut(run: Run<EncloseProblem>, { startRule }: Variant): Ending | undefined {
  const { problem } = run;
  const lifted = problem.lifted();
  run.value = NaN;
  for (const coordinate of lifted.ignored) {
    run.warn(`Coordinate ${coordinate + 1} adds nothing to the earlier ones, so the axis ignores it.`);
  }
  if (lifted.flat !== undefined) {
    const flat = ["at one place", "on one line", "in one plane"][problem.points[0].length - 1] ?? "in one hyperplane";
    const where = `${flat}${problem.centered ? " with the origin" : ""}`;
    return failed(`The points all lie ${where}, so the cross-section can be made as small as you like.`);
  }
  if (!problem.startGiven && startRule === "kumar-yildirim") run.x.set(kumarYildirim(problem));
  if (supportSpans(lifted, run.x)) return undefined;
  return failed("The points that the start gives weight to do not span the space. Give weight to more of them.");
}

/** Gives the run its series and metrics, and returns the tally that they read. */
function report(run: Run<EncloseProblem>, design: Design): Record<Choice["type"] | "leverage", number> {
  const tally = { add: 0, increase: 0, decrease: 0, drop: 0, defer: 0, exchange: 0, leverage: 0 };
  const area = (): number => areaAt(design.value + design.gap, design.crossSection);
  Object.assign(run.series, {
    gap: () => design.gap,
    area,
    leastArea: () => areaAt(design.value, design.crossSection),
    leverage: () => design.mass * design.largestLeverage,
    activeSetSize: () => design.support,
  });
  for (const type of STEP_TYPES) run.series[`${type}Steps`] = () => tally[type];
  run.details = () => ({ enclosure: enclosureOf(design, run.x) });
  run.metrics = () => {
    const cylinder = cylinderOf(design);
    return {
      epsilon: design.epsilon,
      gap: design.gap,
      shape: shapeOf(cylinder),
      axis: cylinder.axis,
      center: cylinder.center,
      area: area(),
      activeSetSize: design.support,
      maxLeverage: tally.leverage,
      ...Object.fromEntries(STEP_TYPES.map((type) => [`${type}Steps`, tally[type]])),
    };
  };
  return tally;
}

export function* ascend(run: Run<EncloseProblem>, variant: Variant): Steps<Phase> {
  const refusal = setOut(run, variant);
  if (refusal) return refusal;
  const { singular, rescue, selection, allowAway } = variant;
  const { x: u, stop } = run;
  const design = new Design(run.problem.lifted(), u, allowAway);
  const stalls = new Stalls(design);
  const tally = report(run, design);
  const floor = Math.min(Math.max(stop.tolerance, FINEST_FLOOR), 1) / (4 * u.length);
  const choice: Choice = { point: 0, type: "add", edge: undefined, step: 0 };

  function scan(): void {
    design.scan(u);
    if (design.epsilon <= stop.tolerance && design.moments.age > 0) {
      design.moments.rebuild();
      design.scan(u);
    }
    run.value = design.value;
    run.residual = design.epsilon;
    tally.leverage = Math.max(tally.leverage, design.mass * design.largestLeverage);
  }

  function choose(point: number, type: Choice["type"], edge?: Choice["edge"], step = 0): void {
    choice.point = point;
    choice.type = type;
    choice.edge = edge;
    choice.step = step;
  }

  const taken = () => sceneOf(design, u, choice, true);
  const scanned = phase("scan", () => sceneOf(design, u));
  const searched = phase("search", () => sceneOf(design, u, choice));
  const [deferred, exchanged, moved] = (["defer", "exchange", "move"] as const).map((name) => iteration(name, taken));

  if (singular === "floor") design.raiseTo(floor, u);
  scan();
  yield started(scanned.scene);

  for (let stall = stalls.afterScan(); ; ) {
    if (stall) {
      if (singular === "fail" || !rescue) return failed(`${stall}. The floor rule would go on from here.`);
      run.warn(`${stall}. The run went on with a tiny floor under every weight.`);
      design.raiseTo(floor, u);
      scan();
    }
    if (run.watched) yield scanned;

    const defers = singular === "defer" && allowAway && design.floor === 0 && !design.collapsed;
    const vital = defers ? design.deferVital() : undefined;
    const steepest = design.steepest();
    const partner = vital === undefined ? design.partnerOf(steepest) : undefined;
    if (vital !== undefined) choose(vital, "defer");
    else if (partner !== undefined) {
      stall = stalls.beforeExchange();
      if (stall) continue;
      design.exchange(partner, steepest);
      choose(steepest, "exchange");
    } else {
      const j = selection === "best-improvement" ? design.mostGainful(steepest) : steepest;
      if (!design.collapsed) design.moments.focus(j);
      const edge = design.edgeOf(j);
      const step = design.collapsed ? 0 : bestStep(edge);
      if (singular === "fail" && step < 0 && design.isVital(j)) {
        return failed(`Dropping point ${j + 1} would leave the axis undetermined. Deferring the drop would go on.`);
      }
      choose(j, design.typeOf(j, step), edge, step);
      if (run.watched) yield searched;
      design.move(j, step);
      stalls.afterMove();
    }
    tally[choice.type]++;
    scan();
    if (!Number.isFinite(design.value + design.epsilon)) {
      return failed("Rounding made the weights' matrix singular. The points are too near to lying in one hyperplane.");
    }
    yield choice.edge ? moved : choice.type === "defer" ? deferred : exchanged;
    stall = stalls.afterScan();
  }
}

/** One evaluation of a formula, against the same text compiled by mathjs. */
import { compile } from "mathjs";
import { parseFormula } from "../core/formula/index.ts";
import { race, report } from "./measure.ts";

const FORMULAS = {
  Rosenbrock: "100*(y - x^2)^2 + (1 - x)^2",
  Beale: "(1.5 - x + x*y)^2 + (2.25 - x + x*y^2)^2 + (2.625 - x + x*y^3)^2",
  Ackley: "20 + e - 20*exp(-0.2*sqrt((x^2 + y^2)/2)) - exp((cos(2*pi*x) + cos(2*pi*y))/2)",
};
const EVALUATIONS = 100_000;
/** Relative, between the sums of all the values. */
const AGREEMENT = 1e-12;

for (const [name, text] of Object.entries(FORMULAS)) {
  const [formula, point] = [parseFormula(text).bind(2), new Float64Array(2)];
  // A Map is the scope that mathjs takes without wrapping it.
  const [compiled, scope] = [compile(text), new Map<string, number>()];
  const [ours, peer] = await race(
    () => {
      let sum = 0;
      for (let k = 0; k < EVALUATIONS; k++) {
        point[0] = k / EVALUATIONS;
        point[1] = 1 - (2 * k) / EVALUATIONS;
        sum += formula.value(point);
      }
      return sum;
    },
    () => {
      let sum = 0;
      for (let k = 0; k < EVALUATIONS; k++)
        sum += compiled.evaluate(scope.set("x", k / EVALUATIONS).set("y", 1 - (2 * k) / EVALUATIONS));
      return sum;
    },
  );
  if (!(Math.abs(ours.outcome / peer.outcome - 1) < AGREEMENT))
    throw new Error(`The two disagree: ${ours.outcome} and ${peer.outcome}.`);
  report(name, (1e9 * ours.seconds) / EVALUATIONS, "ns");
  report("  against mathjs", ours.seconds / peer.seconds, "times", 0.1);
}

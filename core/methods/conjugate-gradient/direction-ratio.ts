/** How far a direction can lean from the gradient: the lemmas' recursion, with each step checked by a scan. */
import { ratioProof } from "../../analysis/conjugate-gradient/account.ts";
import { nextRatio, restartsAfter } from "../../analysis/conjugate-gradient/guarantees.ts";
import { type RimScan, scanRim } from "../../analysis/conjugate-gradient/rim.ts";
import { counted, numeral } from "../../numerals.ts";
import { defineMethod } from "../method.ts";
import { iteration, started } from "../step.ts";
import { conjugateAnalysis, DIRECTION_RATIO, isConjugate, lackOfClass, settingOf } from "./question.ts";

/** Relative. The scan and the lemma differ by rounding alone. */
const AGREEMENT = 1e-7;
const MOST_STEPS = 10_000;

export const directionRatio = defineMethod({
  ...conjugateAnalysis,
  form: "direction ratio",
  idea: "Bound how far the direction of conjugate gradients can lean from the gradient after N steps.",
  answer: "Largest ratio",
  answers: (problem) => isConjugate(problem) && problem.otherMeasure === DIRECTION_RATIO,
  reads: ["class", "algorithm", "horizon", "measure"],
  params: {},
  phases: {
    scan: {
      line: "Bound $c_{k+1} = \\|d_{k+1}\\|^2 / \\|g_{k+1}\\|^2$ from $c_k$",
      words: "The lemma gives the bound. A scan of every step length and next gradient checks it.",
    },
  },
  series: { lower: "the largest ratio that the scan finds", upper: "the lemma's bound on the ratio" },
  metrics: { scanned: "the largest direction ratio that a scan of the last step finds" },
  misfit: (problem) =>
    lackOfClass(problem) ??
    ((problem.horizon ?? 0) > MOST_STEPS ? `follows the direction ratio for at most ${MOST_STEPS} steps` : undefined),
  *iterate(run) {
    const { setting } = settingOf(run);
    const [proved, scanned] = [[setting.ratio], [setting.ratio]];
    let [k, agreed]: [number, boolean] = [0, false];
    let last: RimScan | undefined;
    run.value = NaN;
    run.series.lower = () => scanned[k];
    run.series.upper = () => proved[k];
    run.metrics = () => (agreed ? { scanned: scanned[k] } : {});
    run.details = () => {
      const ratioCheck = { proved, scanned, last };
      return { ratioCheck, ...(agreed && { proof: ratioProof(setting, ratioCheck) }) };
    };
    yield started();
    const stepped = iteration("scan", () => ({ numbers: { c_k: proved[k], "\\text{scanned}": scanned[k] } }));
    while (k < setting.steps) {
      last = restartsAfter(setting, k) ? undefined : scanRim(setting, proved[k]);
      proved.push(nextRatio(setting, proved[k], k));
      scanned.push(Math.max(1, ...(last?.ratios ?? [])));
      k++;
      if (!(Math.abs(scanned[k] / proved[k] - 1) <= AGREEMENT))
        return { status: "uncertified", message: `At step ${k} rounding keeps the scan from meeting the lemma.` };
      yield stepped;
    }
    agreed = true;
    run.value = proved[k];
    const angle = (180 / Math.PI) * Math.acos(1 / Math.sqrt(proved[k]));
    return {
      status: "certified",
      message: `After ${counted(k, "step")}, |d|²/|g|² is at most ${numeral(proved[k], 6)}, so the direction is within ${numeral(angle, 3)}° of the gradient.`,
    };
  },
});

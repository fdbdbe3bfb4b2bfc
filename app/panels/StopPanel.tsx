import { type ReactNode, useState } from "react";
import type { Stop } from "../../core/methods/run.ts";
import type { Param } from "../../core/params.ts";
import { changed, edit, useLab } from "../state/lab.ts";
import { useOutcome } from "../state/outcome.ts";
import { ParamRow } from "./ParamRow.tsx";

const RULES: Readonly<Record<keyof Stop, Pick<Param, "label" | "help" | "control">>> = {
  iterations: {
    label: "Iterations",
    help: "The most iterations of each run.",
    control: { type: "number", range: [1, 1e5], scale: "log", whole: true },
  },
  tolerance: {
    label: "Tolerance",
    help: "A run has converged once its stopping measure is this small. 0 turns the test off.",
    control: { type: "number" },
  },
  target: {
    label: "Target value",
    help: "A run has converged once its value is this low.",
    control: { type: "number" },
  },
  accuracy: {
    label: "Accuracy",
    help: "A run has converged once it is this near the optimum, where that is known.",
    control: { type: "number" },
  },
  evaluations: {
    label: "Evaluations",
    help: "A budget of evaluations, in which a gradient counts as n.",
    control: { type: "number" },
  },
  seconds: { label: "Seconds", help: "A budget of time for each run.", control: { type: "number" } },
};

/** The rule then holds for every run, even one that had its own. */
function setRule(rule: string, value: unknown): void {
  const { stop, runs } = useLab.getState().experiment;
  edit({
    stop: changed(stop, { [rule]: value }),
    runs: runs.map((run) => ({ ...run, stop: changed(run.stop, { [rule]: undefined }) })),
  });
}

export function StopPanel(): ReactNode {
  const [more, setMore] = useState(false);
  const stop = useLab(({ experiment }) => experiment.stop);
  const used = useOutcome(({ outcome }) => outcome?.plan.runs[0].stop);
  const rules = (Object.keys(RULES) as (keyof Stop)[]).filter(
    (rule) => more || rule === "iterations" || stop?.[rule] !== undefined,
  );
  return (
    <section className="panel" aria-label="Stop">
      <div className="panel-head">
        <h2>Stop</h2>
        <button type="button" className="link-button" aria-expanded={more} onClick={() => setMore(!more)}>
          {more ? "Fewer rules" : "More rules"}
        </button>
      </div>
      {rules.map((rule) => (
        <ParamRow
          key={rule}
          path={`stop.${rule}`}
          param={RULES[rule]}
          given={stop?.[rule]}
          value={used?.[rule]}
          plain
          onChange={(value) => setRule(rule, value)}
        />
      ))}
    </section>
  );
}

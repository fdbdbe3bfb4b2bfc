import type { ReactNode } from "react";
import type { RunResult } from "../../core/experiment/experiment.ts";
import { counted } from "../../core/numerals.ts";
import { shown, shownPoint } from "../plot/labels.ts";
import { Swatch } from "../plot/Marker.tsx";
import { partsFor } from "../shell/kinds.ts";
import { setView } from "../state/lab.ts";
import { type AnyOutcome, ofRuns, type RunOutcome } from "../state/outcome.ts";

/** Relative, or absolute below 1. A value this near the known optimum has reached it. */
const REACHED = 1e-5;

/** Whether a finished run stopped above the known optimum. */
function isLocal({ status, value }: RunResult, optimum: number | undefined): boolean {
  if (status !== "converged" || value === null || optimum === undefined) return false;
  return value - optimum > REACHED * Math.max(1, Math.abs(optimum));
}

function placeOf({ x }: RunResult): string {
  const tidy = x.map((entry) => (Math.abs(entry ?? 1) < 5e-7 ? 0 : entry));
  return `at ${shownPoint(tidy, 3, 3)}`;
}

function Row({ run, outcome }: { readonly run: RunOutcome; readonly outcome: AnyOutcome }): ReactNode {
  const optimum = ofRuns(outcome)?.plan.problem.optimum?.value;
  const { findings = placeOf } = partsFor(outcome.plan.problem.kind);
  const { result, trace, index, plan } = run;
  const status = result?.status ?? "running";
  const iterations = result?.iterations ?? trace.columns.iteration?.at(-1) ?? 0;
  const explained = result && status !== "converged" && status !== "limit";
  return (
    <tr>
      <th scope="row">
        <button type="button" title="Follow this run's steps" onClick={() => setView({ focus: index })}>
          <Swatch run={index} />
          <span>{plan.name}</span>
        </button>
      </th>
      <td className="result-value">
        {shown(result ? result.value : trace.columns.value?.at(-1), status === "certified" ? 6 : 4)}
      </td>
      <td>
        <span className="badge" data-status={status} title={result?.message}>
          {status}
        </span>
      </td>
      <td className="result-detail">
        {explained ? result.message : counted(iterations, "iteration")}
        {result && !explained && result.x.length > 0 && `, ${findings(result)}`}
        {result && isLocal(result, optimum) && `. The optimum is lower: ${shown(optimum)}.`}
      </td>
    </tr>
  );
}

export function ResultsPanel({
  outcome,
  subtitle,
}: {
  readonly outcome: AnyOutcome;
  readonly subtitle?: string;
}): ReactNode {
  const warnings = [...new Set(outcome.runs.flatMap((run) => run.result?.warnings ?? []))];
  return (
    <section className="panel">
      <h2>Results</h2>
      {subtitle && <p className="hint">{subtitle}</p>}
      <table className="results" aria-label="Results">
        <tbody>
          {outcome.runs.map((run) => (
            <Row key={run.index} run={run} outcome={outcome} />
          ))}
        </tbody>
      </table>
      {warnings.map((warning) => (
        <p key={warning} className="warning">
          {outcome.runs.map(
            ({ index, result }) => result?.warnings.includes(warning) && <Swatch key={index} run={index} />,
          )}{" "}
          {warning}
        </p>
      ))}
    </section>
  );
}

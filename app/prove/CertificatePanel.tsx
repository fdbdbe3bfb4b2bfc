import { lazy, type ReactNode, Suspense, useState } from "react";
import { worstCaseExperiment } from "../../core/experiment/conversions.ts";
import { findForm } from "../../core/methods/index.ts";
import { isLoneFunction } from "../../core/problems/function-classes.ts";
import { Prose } from "../controls/Tex.tsx";
import { shown } from "../plot/labels.ts";
import { type AnyOutcome, isAnswer, useFocus } from "../state/outcome.ts";
import { open, runSubject } from "./actions.ts";

const ProofDialog = lazy(() => import("./ProofDialog.tsx"));

function Line({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactNode {
  return (
    <div>
      <dt>
        <Prose text={name} />
      </dt>
      <dd>{children}</dd>
    </div>
  );
}

/** What has been proved of the followed run, how that was checked, and where it leads. */
export default function CertificatePanel({ outcome }: { readonly outcome: AnyOutcome }): ReactNode {
  const [reading, setReading] = useState(false);
  const { result, details, plan } = useFocus(outcome);
  const proof = details?.proof;
  if (!result || !proof) return null;
  const answer = isAnswer(outcome) ? outcome : undefined;
  const { L, mu } = answer?.plan.problem.class ?? plan.curvature ?? {};
  const ofOneFunction = answer ? isLoneFunction(answer.plan.problem.terms) : true;
  const worstCase = answer && worstCaseExperiment(answer.plan.problem, result.metrics);
  const designed = answer && (result.metrics.controller ?? result.metrics.rows) !== undefined;
  const [name, value] = answer
    ? [findForm(plan)?.answer ?? "Bound", result.value]
    : result.metrics.rateConstant === undefined
      ? ["Rate $\\rho$", result.metrics.rate]
      : ["Constant $\\theta$", result.metrics.rateConstant];
  return (
    <section className="panel" aria-label="Certificate">
      <h2>Certificate</h2>
      <dl className="numbers certificate">
        {typeof value === "number" && <Line name={name}>{shown(value, 6)}</Line>}
        {L !== undefined && ofOneFunction && (
          <Line name="Holds for">
            <Prose text={`all $f$ with $L$ = ${shown(L)}, $\\mu$ = ${shown(mu)}`} />
          </Line>
        )}
        {answer &&
          ["step", "relaxation"].map(
            (name) =>
              answer.plan.problem.algorithm?.values[name] === "optimal" && (
                <Line key={name} name={`Best ${name}`}>
                  {shown(result.metrics[name] as number, 4)}
                </Line>
              ),
          )}
        <Line name="Independent check">
          <span className="badge" data-status="certified">
            {proof.exact ? "exact arithmetic" : "floating point"}
          </span>
        </Line>
      </dl>
      {details.lyapunovRun?.breach !== undefined && (
        <p className="fault">This run broke the bound, so its objective is not in that class.</p>
      )}
      {!answer && plan.curvature && !plan.curvature.derived && (
        <p className="hint">It rests on these two numbers being true of the objective.</p>
      )}
      <div className="button-row">
        <button type="button" className="button" onClick={() => setReading(true)}>
          Show the proof
        </button>
        {worstCase && (
          <button type="button" className="button" onClick={() => open(worstCase)}>
            Run the worst case
          </button>
        )}
        {designed && (
          <button type="button" className="button" onClick={() => runSubject(answer, true)}>
            Race this method
          </button>
        )}
      </div>
      <Suspense>
        {reading && <ProofDialog proof={proof} program={details.program} onClose={() => setReading(false)} />}
      </Suspense>
    </section>
  );
}

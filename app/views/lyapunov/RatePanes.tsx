import { lowered } from "../../../core/numerals.ts";
import "./lyapunov.css";
import type { ReactNode } from "react";
import type { LyapunovCertificate } from "../../../core/analysis/lyapunov/account.ts";
import { shown } from "../../plot/labels.ts";
import { MatrixMap } from "../../plot/MatrixMap.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { type Answer, useFocus } from "../../state/outcome.ts";
import { useSettled } from "../../state/use-settled.ts";
import { Decay } from "./Decay.tsx";
import { Multipliers } from "./Multipliers.tsx";
import { Trials } from "./Trials.tsx";

/** The subscript k + offset. */
const atStep = (offset: number): string =>
  `ₖ${offset === 0 ? "" : (offset > 0 ? "₊" : "₋") + lowered(Math.abs(offset))}`;

function EnergyMatrix({ P, p }: LyapunovCertificate): ReactNode {
  const names = ["x", "g"].flatMap((symbol) => p.map((_, j) => symbol + atStep(-j)));
  return <MatrixMap entries={P} rows={names} columns={names} label="P" />;
}

function sampleNames({ eta, degree, period }: LyapunovCertificate): string[] {
  const points = eta.slice(1).map((_, i) => `y${period > 1 ? lowered(i) : atStep(i - degree)}`);
  return [...points, "x*"];
}

function energyCaption(certificate: LyapunovCertificate | undefined): string {
  const lead = "$V$ weighs the products of positions and gradients by $P$";
  if (!certificate) return `${lead}.`;
  const weights = certificate.p.map((weight) => shown(weight, 2)).join(", ");
  return `${lead}, and the values of $f$ by ${weights}. Many other $P$ would do.`;
}

export default function RatePanes({ outcome: latest }: { readonly outcome: Answer }): ReactNode {
  const outcome = useSettled(latest);
  const run = useFocus(outcome);
  const found = run.details?.lyapunovCertificate;
  const certificate = found && found.rate < 1 ? found : undefined;
  const blank = (words: string): ReactNode => <Blank>{run.result ? words : "Solving…"}</Blank>;
  return (
    <>
      <Trials outcome={outcome} run={run} />
      <Decay outcome={outcome} run={run} />
      <Pane title="The Lyapunov function" caption={energyCaption(certificate)} wide={!certificate}>
        <div className="certificate-map">
          {certificate ? <EnergyMatrix {...certificate} /> : blank(run.result?.message ?? "")}
        </div>
      </Pane>
      {certificate && (
        <Pane
          title="Why it falls"
          caption="Each arrow is a fact about $f$ between two points, as thick as its weight $\eta$ in the proof."
        >
          <Multipliers weights={certificate.eta} names={sampleNames(certificate)} />
        </Pane>
      )}
    </>
  );
}

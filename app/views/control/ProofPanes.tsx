import type { ReactNode } from "react";
import { editParams } from "../../state/lab.ts";
import { type Answer, useFocus } from "../../state/outcome.ts";
import { useSettled } from "../../state/use-settled.ts";
import { Bracket } from "../proof/Bracket.tsx";
import { LoopDiagram } from "./LoopDiagram.tsx";
import { Roots, WeightCurve } from "./Roots.tsx";
import { Sector } from "./Sector.tsx";
import { Switching, SwitchingError } from "./Switching.tsx";
import "./control.css";

/** The panes of `iqc-rate` and of `synthesis`. */
export default function ProofPanes({ outcome: latest }: { readonly outcome: Answer }): ReactNode {
  const outcome = useSettled(latest);
  const run = useFocus(outcome);
  const { type, L, mu } = outcome.plan.problem.class;
  const { loop } = run.details ?? {};
  if (mu === 0 || run.plan.misfit) return <Bracket outcome={latest} wide />;
  const setSloped = (sloped: boolean): void => editParams(run.index, { memory: Number(sloped), weights: undefined });
  const sector = (
    <Sector
      L={L}
      mu={mu}
      sloped={(loop?.memory ?? Number(run.plan.values.memory)) > 0}
      onSloped={type === "sector-bounded" ? undefined : setSloped}
    />
  );
  if (run.plan.method === "synthesis") {
    return (
      <>
        {type === "sector-bounded" ? sector : <Roots controller={loop?.controller} q={mu / L} run={run.index} />}
        <LoopDiagram controller={loop?.controller} />
        {type !== "sector-bounded" && <WeightCurve q={mu / L} run={run} />}
        <Bracket outcome={latest} wide={type === "sector-bounded"} />
      </>
    );
  }
  return (
    <>
      {sector}
      {loop?.switching ? (
        <Switching outcome={outcome} switching={loop.switching} />
      ) : (
        <LoopDiagram controller={loop?.controller} />
      )}
      <Bracket outcome={latest} wide={!loop?.switching} />
      {loop?.switching && <SwitchingError outcome={outcome} switching={loop.switching} />}
    </>
  );
}

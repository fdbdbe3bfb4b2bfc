import "./global.css";
import { type ReactNode, useMemo } from "react";
import { StepProgress } from "../../plot/Marks.tsx";
import { usePaneSetting } from "../../state/lab.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { ContourMap } from "../run/ContourMap.tsx";
import { Convergence } from "../run/Convergence.tsx";
import { CurveMap } from "../run/CurveMap.tsx";
import { useSteady } from "../run/slice.ts";
import { BestValue } from "./BestValue.tsx";
import { CloudSize } from "./CloudSize.tsx";
import { Cluster } from "./Cluster.tsx";
import { isCluster } from "./index.ts";
import { Sampler } from "./Sampler.tsx";

/** The outcome with its start where the focused run really began. Dragging that start makes it a given one. */
function useRealStart(outcome: Outcome): Outcome {
  const focus = useFocus(outcome);
  const { problem } = outcome.plan;
  const begun = focus.lastTick >= 0;
  const start = useSteady(
    begun ? focus.trace.points.x.slice(0, problem.dimension) : problem.start,
    `${outcome.revision} ${focus.index} ${begun}`,
  );
  return useMemo(
    () => ({ ...outcome, plan: { ...outcome.plan, problem: { ...problem, start } } }),
    [outcome, problem, start],
  );
}

/** Lets clouds glide. It alone redraws on every frame, and its children do not. */
function Gliding({ outcome, children }: { readonly outcome: Outcome; readonly children: ReactNode }): ReactNode {
  return <StepProgress value={useMoment(outcome).progress}>{children}</StepProgress>;
}

export default function GlobalViews({ outcome: given }: { readonly outcome: Outcome }): ReactNode {
  const outcome = useRealStart(given);
  const focus = useFocus(outcome);
  const [sampling, setSampling] = usePaneSetting<boolean>("sampler", false);
  const perturbed = useMemo(() => outcome.runs.filter((run) => run.trace.columns.escape), [outcome]);
  const scatters = perturbed.length > 0;
  if (scatters && sampling) {
    const run = perturbed.includes(focus) ? focus : perturbed[0];
    return <Sampler outcome={outcome} run={run} onClose={() => setSampling(false)} />;
  }
  const Trajectory = outcome.plan.problem.dimension === 1 ? CurveMap : ContourMap;
  return (
    <>
      {isCluster(outcome) && focus.lastTick >= 0 ? (
        <Cluster outcome={outcome} />
      ) : (
        <Gliding outcome={outcome}>
          <Trajectory outcome={outcome} wide />
        </Gliding>
      )}
      {scatters ? <BestValue outcome={outcome} /> : <Convergence outcome={outcome} wide />}
      {scatters && <CloudSize outcome={outcome} runs={perturbed} onSampler={() => setSampling(true)} />}
    </>
  );
}

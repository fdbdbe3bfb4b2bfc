/** Reruns the experiment after every edit that could change a result. */

import { withoutDefaults } from "../../core/experiment/defaults.ts";
import type { Experiment } from "../../core/experiment/experiment.ts";
import { Lane } from "../../workers/lane.ts";
import { keepSweepFor } from "../sweep/state.ts";
import { useCatalogue } from "./catalogue.ts";
import { runEngine } from "./engines.ts";
import { modeOf, useLab } from "./lab.ts";
import { tickAt } from "./moment.ts";
import { focusOf, takeNews, useOutcome } from "./outcome.ts";
import { setPending } from "./pending.ts";
import { cue, useTransport } from "./transport.ts";

const lane = new Lane(runEngine, "run", (busy) => setPending("run", busy));

export const haltRuns = (): void => lane.halt();

/** Whether two experiments differ in their words at most. */
export const sameWork = (a: Experiment, b: Experiment): boolean =>
  a.problem === b.problem && a.runs === b.runs && a.stop === b.stop;

function rerun(opening: boolean): void {
  let { experiment } = useLab.getState();
  const { outcome } = useOutcome.getState();
  const lastTick = outcome && !opening ? focusOf(outcome, useLab.getState().view.focus).lastTick : Infinity;
  const tick = Math.min(tickAt(useTransport.getState().position), lastTick);
  lane.request(
    {
      experiment: { ...experiment, sweep: undefined },
      whole: useCatalogue.getState().whole !== undefined,
      tick: Number.isFinite(tick) ? Math.max(0, tick) : 0,
    },
    {
      news(news) {
        if (opening && news.plan && experiment === useLab.getState().experiment) {
          // A link spells its defaults out. Left unsaid again they mean the same now, and follow the problem when it is edited.
          experiment = settled = withoutDefaults(experiment, news.plan.defaults);
          keepSweepFor(experiment);
          useLab.setState({ experiment });
        }
        takeNews(experiment, news);
      },
      fault: (fault) => useOutcome.setState({ fault }),
    },
  );
}

/** An experiment that was rewritten without a change of meaning, and so needs no rerun. */
let settled: Experiment | undefined;

export const isRewrite = (experiment: Experiment): boolean => experiment === settled;

export function keepRunning(): void {
  // A plan says which methods fit, so one that was made with only some of them is made again.
  useCatalogue.subscribe(
    (now, before) =>
      now.whole && !before.whole && useLab.getState().opened > 0 && rerun(!useOutcome.getState().outcome),
  );
  useLab.subscribe((now, before) => {
    const opening = now.opened !== before.opened;
    if (opening) {
      useOutcome.setState({ outcome: undefined, frames: [], fault: undefined });
      cue(now.view.position ?? (modeOf(now) === "sweep" || "class" in now.experiment.problem ? Infinity : undefined));
    }
    if (opening || (now.experiment !== settled && !sameWork(now.experiment, before.experiment))) rerun(opening);
  });
}

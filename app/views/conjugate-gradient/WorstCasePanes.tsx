import "../estimation/estimation.css";
import type { ReactNode } from "react";
import { open } from "../../prove/actions.ts";
import { type Answer, useFocus } from "../../state/outcome.ts";
import { useSettled } from "../../state/use-settled.ts";
import { AdversaryPane } from "../estimation/AdversaryPane.tsx";
import { Bracket } from "../proof/Bracket.tsx";
import { CoverPane } from "./CoverPane.tsx";
import { RatesPane } from "./RatesPane.tsx";
import { raceOn } from "./race.ts";

export default function WorstCasePanes({ outcome: latest }: { readonly outcome: Answer }): ReactNode {
  const outcome = useSettled(latest);
  const run = useFocus(outcome);
  if (run.plan.misfit) return <Bracket outcome={outcome} wide />;
  const race = run.result && raceOn(outcome.plan.problem, run.result.metrics);
  const cover = run.details?.betaCover;
  const covered = cover !== undefined && [1, 2].includes(cover.best.point.length);
  const tools = race && (
    <button type="button" className="button" onClick={() => open(race)}>
      Race on it
    </button>
  );
  return (
    <>
      <AdversaryPane outcome={outcome} run={run} lead="The hardest function that the search found" tools={tools} />
      <RatesPane outcome={outcome} run={run} />
      <Bracket outcome={outcome} wide={!covered} />
      {covered && <CoverPane cover={cover} run={run.index} />}
    </>
  );
}

import "./filling.css";
import type { ReactNode } from "react";
import { Select } from "../../controls/Select.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { usePaneSetting } from "../../state/lab.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useJourneys } from "../run/Journeys.tsx";
import { RunViews } from "../run/RunViews.tsx";
import { useSlice } from "../run/slice.ts";
import { Surface, useSurface } from "../surface/switch.tsx";
import { LatticeMap } from "./LatticeMap.tsx";
import { Minimisers } from "./Minimisers.tsx";
import { PsiMap } from "./PsiMap.tsx";
import { Relief } from "./Relief.tsx";
import { Staircase } from "./Staircase.tsx";
import { useLand } from "./use-terrain.ts";
import { WalkSlice } from "./WalkSlice.tsx";

const LOOKS = [
  ["relief", "in relief"],
  ["flat", "from above"],
] as const;

function Maps({ outcome, fills }: { readonly outcome: Outcome; readonly fills: boolean }): ReactNode {
  const slice = useSlice(outcome);
  const props = { outcome, slice, land: useLand(outcome, slice), journeys: useJourneys(outcome, slice.plane) };
  const [look, setLook] = usePaneSetting<string>("landscape", "relief");
  const surface = useSurface();
  const flat = fills && look === "flat";
  const tint = !flat && outcome.plan.problem.constraints.length > 0 ? "Red is infeasible. " : "";
  const story = fills ? "Dry land becomes a hill around $c$, and the lakes its pits." : "The same lattice as land.";
  return (
    <>
      <LatticeMap {...props} fills={fills} />
      {surface.shown && props.land ? (
        <Surface outcome={outcome} slice={slice} terrain={props.land.terrain} />
      ) : (
        <Pane
          title="Landscape"
          caption={`${story} ${tint}Not to scale.${flat ? "" : " Drag to turn."}`}
          tools={fills && <Select name="Look" value={flat ? "flat" : "relief"} options={LOOKS} onChange={setLook} />}
        >
          {flat ? <PsiMap {...props} /> : <Relief {...props} />}
        </Pane>
      )}
    </>
  );
}

export default function FillingViews({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const { dimension } = outcome.plan.problem;
  const focus = useFocus(outcome);
  const fills = focus.plan.method === "filled-function";
  if (focus.lastTick < 0 || (dimension !== 2 && !fills)) return <RunViews outcome={outcome} />;
  return (
    <>
      {dimension === 2 && <Maps outcome={outcome} fills={fills} />}
      {fills && <WalkSlice outcome={outcome} />}
      <Staircase outcome={outcome} wide={!fills} />
      {dimension !== 2 && <Minimisers outcome={outcome} wide={dimension > 2} />}
    </>
  );
}

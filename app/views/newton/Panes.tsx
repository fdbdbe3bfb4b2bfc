import type { ReactNode } from "react";
import { Prose } from "../../controls/Tex.tsx";
import { pixelsOf, useArea } from "../../plot/area.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { ContourMap } from "../run/ContourMap.tsx";
import { Convergence } from "../run/Convergence.tsx";
import { CurveMap } from "../run/CurveMap.tsx";
import { SeriesPane } from "../run/SeriesPane.tsx";
import { BalancePane, balancedMatrix } from "./BalancePane.tsx";
import { EnvelopePane, ThirdDerivativePane } from "./EnvelopePane.tsx";

interface Props {
  readonly outcome: Outcome;
}

function FullStepRegion({ outcome }: Props): ReactNode {
  const area = useArea();
  const corners = useFocus(outcome).details?.fullStepRegion ?? [];
  return (
    <SvgLayer>
      <polygon
        points={corners.map(([a, b]) => pixelsOf(area, a, b) ?? "").join(" ")}
        fill="var(--good)"
        stroke="var(--good)"
        fillOpacity={0.25}
      />
    </SvgLayer>
  );
}

function CalculusPane({ outcome }: Props): ReactNode {
  const lines = useFocus(outcome).details?.calculus;
  return (
    <Pane
      title="The constants"
      caption="How $(M, \nu)$ follows from the objective, and what it is at other orders."
      low
    >
      {lines ? (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
        <ol className="derivation" tabIndex={0}>
          {lines.map((line, i) => (
            <li key={i}>
              <Prose text={line} />
            </li>
          ))}
        </ol>
      ) : (
        <Blank>This run has no constants to go by.</Blank>
      )}
    </Pane>
  );
}

const SERIES = [
  {
    column: "step",
    name: "Step",
    label: "step τ",
    caption: "The share of the Newton direction that each run dares to take.",
  },
  {
    column: "decrement",
    name: "Decrement",
    label: "decrement λ",
    caption: "Once the steps are full, its digits double.",
  },
  {
    column: "ratio",
    name: "Ratio",
    label: "decrement over the last",
    caption: "Convergence is superlinear if this falls towards 0.",
  },
];

export default function Panes({ outcome }: Props): ReactNode {
  const { dimension, spec } = outcome.plan.problem;
  if (dimension === 1) {
    return (
      <>
        <CurveMap outcome={outcome} />
        <EnvelopePane outcome={outcome} />
        <Convergence outcome={outcome} />
        <ThirdDerivativePane outcome={outcome} />
      </>
    );
  }
  if (dimension === 2) {
    const caption =
      "Dashed: as far as $(M, \\nu)$ vouches for the model. Green: where full steps are proved to converge.";
    return (
      <>
        <ContourMap outcome={outcome} wide caption={caption} under={() => <FullStepRegion outcome={outcome} />} />
        <EnvelopePane outcome={outcome} low />
        <Convergence outcome={outcome} />
      </>
    );
  }
  const matrix = balancedMatrix(spec);
  return (
    <>
      <Convergence outcome={outcome} />
      {matrix ? (
        <BalancePane outcome={outcome} matrix={matrix} />
      ) : (
        <SeriesPane outcome={outcome} title="Steps" series={SERIES} />
      )}
      <EnvelopePane outcome={outcome} low />
      <CalculusPane outcome={outcome} />
    </>
  );
}

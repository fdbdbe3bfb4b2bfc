import type { ReactNode } from "react";
import { Slider } from "../../controls/Slider.tsx";
import { shown } from "../../plot/labels.ts";
import { Blank, Pane } from "../../plot/Pane.tsx";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import { Density } from "./Density.tsx";
import { Draws, LAWS } from "./Draws.tsx";
import { pinSigma, unpin, useSampling } from "./use-sampling.ts";

interface Props {
  readonly outcome: Outcome;
  readonly run: RunOutcome;
  readonly onClose: () => void;
}

/** Three ways to draw about a point of a box, and why the method takes the third. */
export function Sampler({ outcome, run, onClose }: Props): ReactNode {
  const { sides, sigma, span, pinned } = useSampling(outcome, run);
  return (
    <>
      {sides.length === 2 && (
        <div className="sampler-laws">
          {LAWS.map((law) => (
            <Draws key={law.title} law={law} sides={sides} />
          ))}
        </div>
      )}
      <Pane
        title="Density"
        caption="Clamping heaps the red tails on the walls; truncating shares them over the box. Drag the peak."
        wide
        low
        tools={
          <div className="sampler-tools">
            {sides.length > 0 && (
              <>
                <span>σ = {shown(sigma, 3)}</span>
                <Slider
                  name="Scale of the draws"
                  value={sigma}
                  range={[span / 100, 2 * span]}
                  log
                  onChange={pinSigma}
                />
              </>
            )}
            <button type="button" className="link-button" disabled={!pinned} onClick={unpin}>
              Follow the run
            </button>
            <button type="button" className="link-button" onClick={onClose}>
              Show the map
            </button>
          </div>
        }
      >
        {sides.length > 0 ? <Density side={sides[0]} /> : <Blank>The box is a single point.</Blank>}
      </Pane>
    </>
  );
}

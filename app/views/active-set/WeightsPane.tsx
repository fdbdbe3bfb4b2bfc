import type { ReactNode } from "react";
import type { SceneDetails } from "../../../core/methods/scene.ts";
import { counted } from "../../../core/numerals.ts";
import { useArea } from "../../plot/area.ts";
import { shown, textWidth } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { runColour } from "../../plot/palette.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

type Atoms = SceneDetails["weights"]["atoms"];

const FEWEST_SLOTS = 4;

function Bars({ atoms, colour }: { readonly atoms: Atoms; readonly colour: string }): ReactNode {
  const area = useArea();
  const slot = area.x(1) - area.x(0);
  const every = Math.ceil((6 + Math.max(...atoms.map(({ name }) => textWidth(name)))) / slot);
  return (
    <>
      <SvgLayer spill>
        {atoms.map(({ name, weight }, i) => {
          const height = Math.max(1, area.height - area.y(weight));
          return (
            <g key={i} className="axes" transform={`translate(${area.x(i + 0.5)},${area.height})`} textAnchor="middle">
              <rect
                x={-0.38 * slot}
                y={-height}
                width={0.76 * slot}
                height={height}
                style={{ fill: colour }}
                opacity={0.75}
              />
              {i % every === 0 && <text y={15}>{name}</text>}
              {slot > 40 && <text y={-height - 4}>{shown(weight, 2)}</text>}
            </g>
          );
        })}
      </SvgLayer>
      <Pointer
        describe={([across]) => {
          const atom = atoms[Math.floor(across)];
          return atom && `${atom.name}: ${shown(atom.weight, 4)}`;
        }}
      />
    </>
  );
}

/** The focused run's atoms at the step on show. */
export function WeightsPane({ outcome, tools }: { readonly outcome: Outcome; readonly tools: ReactNode }): ReactNode {
  const { index, plan } = useFocus(outcome);
  const { count = 0, atoms = [] } = useMoment(outcome).frame?.details?.weights ?? {};
  // The top moves in halves, so that the axis does not twitch at every step.
  const top = 1.15 * 2 ** Math.ceil(Math.log2(Math.max(1e-6, ...atoms.map(({ weight }) => weight))) - 1e-9);
  const part = count > atoms.length ? `; the heaviest ${atoms.length} are shown` : "";
  return (
    <Pane title="Active set" caption={`${plan.name} holds ${counted(count, "atom")}${part}.`} tools={tools} low>
      {count === 0 ? (
        <Blank>There is no active set at this step.</Blank>
      ) : (
        <Plot
          x={{ domain: [0, Math.max(FEWEST_SLOTS, atoms.length)], label: "atoms, oldest first", ticks: [] }}
          y={{ domain: [0, top], label: "weight" }}
        >
          <Bars atoms={atoms} colour={runColour(index)} />
        </Plot>
      )}
    </Pane>
  );
}

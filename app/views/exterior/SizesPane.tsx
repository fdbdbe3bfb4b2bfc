import type { ReactNode } from "react";
import { largestSize } from "../../../core/linalg/vector.ts";
import { shown } from "../../plot/labels.ts";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { usePalette } from "../../plot/palette.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { Stems } from "./Stems.tsx";

/** The powers of ten that the axis spans. */
const DECADES = 8;

interface Props {
  readonly outcome: Outcome;
  readonly rank: number;
  readonly noun: string;
}

/** The spectrum of the point that the focused run steers. */
export function SizesPane({ outcome, rank, noun }: Props): ReactNode {
  const palette = usePalette();
  const focus = useFocus(outcome);
  const sizes = useMoment(outcome).frame?.details?.exterior?.sizes ?? new Float64Array(rank);
  const top = 10 ** Math.ceil(Math.log10(largestSize(sizes) || 1));
  return (
    <Pane title="Spectrum" caption={`The set allows ${rank}. The grey surplus must sink to 0.`} low>
      <Plot
        x={{ domain: [0.4, sizes.length + 0.6], label: noun, whole: true }}
        y={{ domain: [top / 10 ** DECADES, top], label: "size", log: true }}
        grid
      >
        <Stems heights={sizes} colourOf={(i) => (i < rank ? palette.run(focus.index) : palette.muted)} />
        <Pointer describe={([at]) => shown(sizes[Math.round(at) - 1], 3)} />
      </Plot>
    </Pane>
  );
}

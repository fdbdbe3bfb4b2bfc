import type { ReactNode } from "react";
import { Pane } from "../../plot/Pane.tsx";
import type { Glance } from "../../sweep/use-preview.ts";
import { keptTile } from "./iterates.ts";
import { Tiles } from "./Tiles.tsx";

/** Where one cell of a sweep ends. */
export default function Preview({ glance }: { readonly glance: Glance }): ReactNode {
  const { image, truth } = glance.plan.problem;
  const caption = glance.cell === undefined ? "As the sliders have it." : "Of the cell under the pointer.";
  return (
    <Pane title="Last pictures" caption={caption} low>
      {image && (
        <Tiles tiles={glance.runs.flatMap((run) => keptTile(run, run.lastTick))} shape={image} original={truth} />
      )}
    </Pane>
  );
}

import type { ReactNode } from "react";
import type { ImageFacts } from "../../../core/images/facts.ts";
import { Select } from "../../controls/Select.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { usePaneSetting } from "../../state/lab.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { ProgressPane, ResidualPane } from "./charts.tsx";
import { keptTile } from "./iterates.ts";
import { ERROR_GAIN, type Tile, Tiles } from "./Tiles.tsx";

const SHOWN = [
  ["pictures", "Pictures"],
  ["errors", "Errors"],
] as const;

function PicturesPane({ outcome, image }: { readonly outcome: Outcome; readonly image: ImageFacts }): ReactNode {
  const { truth } = outcome.plan.problem;
  const focus = useFocus(outcome);
  const { frame, tick } = useMoment(outcome);
  const [shown, show] = usePaneSetting<string>("pictures", "pictures");
  const errors = shown === "errors" && truth !== undefined;
  const exact = (tile: Tile): Tile =>
    frame && tile.run === focus.index ? { ...tile, levels: frame.x, tick: frame.iteration } : tile;
  const tiles = [
    ...(truth ? [{ name: "Original", levels: truth }] : []),
    ...(image.damaged ? [{ name: "Damaged", levels: image.damaged }] : []),
    ...outcome.runs.flatMap((run) => keptTile(run, tick)).map(exact),
  ];
  const caption = errors
    ? `Each picture less the original, ${ERROR_GAIN} times as strong. A middle grey is no error.`
    : `The runs see only the damaged picture.${truth ? " More decibels mean nearer to the original." : ""}`;
  return (
    <Pane
      title="Restoration"
      caption={caption}
      wide
      tools={truth && <Select name="Show" value={shown} options={SHOWN} onChange={show} />}
    >
      <Tiles tiles={tiles} shape={image} original={truth} errors={errors} />
    </Pane>
  );
}

export default function Panes({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const { image } = outcome.plan.problem;
  return (
    <>
      {image && <PicturesPane outcome={outcome} image={image} />}
      <ProgressPane outcome={outcome} />
      <ResidualPane outcome={outcome} />
    </>
  );
}

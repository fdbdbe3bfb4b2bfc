import type { ComponentProps, ReactNode } from "react";
import { Slider } from "../../controls/Slider.tsx";
import { shown } from "../../plot/labels.ts";

/** A slider with its name and value, small enough for a pane's tools. */
export function Dial(props: ComponentProps<typeof Slider>): ReactNode {
  return (
    <span className="block-dial">
      {`${props.name} ${shown(props.value, 3)}`}
      <Slider {...props} />
    </span>
  );
}

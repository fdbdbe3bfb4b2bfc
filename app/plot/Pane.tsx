import { type ReactNode, useId } from "react";
import { Prose } from "../controls/Tex.tsx";
import { usePaneShown } from "../present/panes.ts";

interface Props {
  readonly title: string;
  /** One plain sentence on what to see, with `$maths$`. */
  readonly caption: string;
  /** Small controls beside the title. */
  readonly tools?: ReactNode;
  /** Whether it takes a whole row of the stage, and whether it is a chart, which needs less height than a map. */
  readonly wide?: boolean;
  readonly low?: boolean;
  /** Whether it shows every run in its colour, so that an export needs a key to them. */
  readonly keyed?: boolean;
  readonly children: ReactNode;
}

export function Pane({ title, caption, tools, wide, low, keyed, children }: Props): ReactNode {
  const id = useId();
  const shown = usePaneShown(id, title);
  if (!shown) return <span id={id} hidden />;
  return (
    <figure
      className="pane"
      data-wide={wide || undefined}
      data-low={low || undefined}
      data-keyed={keyed}
      aria-labelledby={id}
    >
      <figcaption>
        <h2 id={id}>{title}</h2>
        {tools && <div className="pane-tools">{tools}</div>}
        <p>
          <Prose text={caption} />
        </p>
      </figcaption>
      <div className="pane-body">{children}</div>
    </figure>
  );
}

/** What a pane says in place of a picture that there is nothing to draw in. */
export function Blank({ children }: { readonly children: ReactNode }): ReactNode {
  return <p className="pane-blank">{children}</p>;
}

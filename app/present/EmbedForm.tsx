import { type ReactNode, useState } from "react";
import { fragmentOf } from "../../core/experiment/link.ts";
import { currentDocument } from "../state/address.ts";
import { useLab } from "../state/lab.ts";
import { Choices } from "./Choices.tsx";
import { controlChoices } from "./Controls.tsx";
import { shownPanes, usePanes } from "./panes.ts";
import { iframeSnippet } from "./snippet.ts";

/** In pixels. */
const HEIGHT = { frame: 70, rowOfPanes: 380, controls: 120 };

export function EmbedForm(): ReactNode {
  const [{ notes: _, ...document }] = useState(currentDocument);
  const { experiment, view } = useLab.getState();
  const titles = usePanes((state) => state.titles);
  const [only, setOnly] = useState(() => shownPanes(titles, view).slice(0, 2));
  const [controls, setControls] = useState(view.controls ?? []);
  const fragment = fragmentOf({
    ...document,
    view: { ...document.view, position: undefined, layout: "embed", only, controls },
  });
  const link = new URL(fragment, location.href).href;
  const rows = Math.ceil((only.length || titles.length) / 2);
  const height = HEIGHT.frame + rows * HEIGHT.rowOfPanes + (controls.length > 0 ? HEIGHT.controls : 0);
  return (
    <>
      <Choices
        name="Panes"
        options={titles.map((title) => [title, title])}
        chosen={only}
        onChange={(next) => next.length > 0 && setOnly(next)}
      />
      <Choices
        name="Sliders"
        options={controlChoices(experiment).filter(([path]) => path !== "problem.start")}
        chosen={controls}
        onChange={setControls}
      />
      <textarea
        aria-label="Embed code"
        rows={4}
        readOnly
        value={iframeSnippet(link, document.title ?? "Descent Lab", height)}
        onFocus={({ target }) => target.select()}
      />
      <p className="hint">
        Paste this into your page's HTML.{" "}
        <a href={link} target="_blank" rel="noreferrer">
          See how it will look
        </a>
      </p>
    </>
  );
}

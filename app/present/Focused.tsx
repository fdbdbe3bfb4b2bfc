/** What stands around the stage in place of the editors: in a lesson, on a projector, or in another site's frame. */
import type { ReactNode } from "react";
import LessonPanel from "../lessons/LessonPanel.tsx";
import { useLesson } from "../lessons/route.ts";
import { Guard } from "../shell/Guard.tsx";
import { useLab } from "../state/lab.ts";
import { Controls } from "./Controls.tsx";
import { Projector } from "./Projector.tsx";
import { sharedLink } from "./shared-link.ts";
import "./present.css";
import "./share.css";

function Embedded(): ReactNode {
  const controls = useLab(({ view }) => view.controls);
  const title = useLab(({ experiment }) => experiment.title);
  const renew = ({ currentTarget }: { currentTarget: HTMLAnchorElement }): void => {
    currentTarget.href = sharedLink(true) ?? "./";
  };
  return (
    <div className="embedded">
      <h1>{title ?? "Descent Lab"}</h1>
      <Controls paths={controls} />
      <a href="./" target="_blank" rel="noreferrer" onFocus={renew} onPointerDown={renew} onClick={renew}>
        Open in Descent Lab
      </a>
    </div>
  );
}

export default function Focused(): ReactNode {
  const layout = useLab(({ view }) => view.layout);
  const open = useLesson((route) => route.open);
  return (
    <Guard attempt={open}>
      <span className="focused" hidden />
      {layout === "projector" && <Projector inLesson={open !== undefined} />}
      {layout === "embed" && <Embedded />}
      {open && <LessonPanel {...open} />}
    </Guard>
  );
}

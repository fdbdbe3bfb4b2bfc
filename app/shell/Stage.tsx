import { X } from "lucide-react";
import { type ReactNode, Suspense } from "react";
import type { Fault } from "../../workers/desk.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { useUnclaimedFault } from "../panels/FaultNote.tsx";
import { notify, useLab } from "../state/lab.ts";
import { Guard } from "./Guard.tsx";

interface Props {
  /** What is being drawn, if there is anything yet. */
  readonly shown: unknown;
  /** Why that is out of date. The last good pictures then stay, dimmed. */
  readonly fault: Fault | undefined;
  /** What to say while there is nothing to draw. */
  readonly blank?: string;
  readonly children: ReactNode;
}

/** The middle of the page: messages, then the panes. */
export function Stage({ shown, fault, blank, children }: Props): ReactNode {
  const notice = useLab((state) => state.notice);
  const unclaimed = useUnclaimedFault(fault);
  const words = fault ? "The pictures will come once the fault in the experiment is mended." : blank;
  return (
    <div className="stage">
      {notice && (
        <div className="banner" role="alert">
          <p>{notice}</p>
          <IconButton name="Dismiss" icon={X} onClick={() => notify(undefined)} />
        </div>
      )}
      {unclaimed && (
        <div className="banner" role="alert">
          <p>{unclaimed.message}</p>
        </div>
      )}
      <div className="panes" data-stale={fault !== undefined && shown !== undefined}>
        <Guard attempt={shown}>
          <Suspense>{children}</Suspense>
        </Guard>
        {!shown && words && <p className="pane-blank">{words}</p>}
      </div>
    </div>
  );
}

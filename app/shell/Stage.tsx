import { X } from "lucide-react";
import { type ReactNode, Suspense } from "react";
import { IconButton } from "../controls/IconButton.tsx";
import { useUnclaimedFault } from "../panels/FaultNote.tsx";
import { notify, useLab } from "../state/lab.ts";
import { useOutcome } from "../state/outcome.ts";
import { panesFor } from "../views/index.ts";
import { Guard } from "./Guard.tsx";

function Banners(): ReactNode {
  const notice = useLab((state) => state.notice);
  const fault = useUnclaimedFault();
  return (
    <>
      {notice && (
        <div className="banner" role="alert">
          <p>{notice}</p>
          <IconButton name="Dismiss" icon={X} onClick={() => notify(undefined)} />
        </div>
      )}
      {fault && (
        <div className="banner" role="alert">
          <p>{fault.message}</p>
        </div>
      )}
    </>
  );
}

/** The pictures. While the experiment has a fault, the last good ones stay, dimmed. */
export function Stage(): ReactNode {
  const outcome = useOutcome((state) => state.outcome);
  const stale = useOutcome((state) => state.fault !== undefined);
  const Panes = outcome && panesFor(outcome);
  return (
    <div className="stage">
      <Banners />
      <div className="panes" data-stale={stale && outcome !== undefined}>
        <Guard attempt={outcome}>
          <Suspense>{Panes && <Panes outcome={outcome} />}</Suspense>
        </Guard>
        {stale && !outcome && (
          <p className="pane-blank">The pictures will come once the fault in the experiment is mended.</p>
        )}
      </div>
    </div>
  );
}

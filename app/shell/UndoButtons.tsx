import { Redo2, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../controls/IconButton.tsx";
import { retrace, useSteps } from "../state/undo.ts";

export function UndoButtons(): ReactNode {
  const { undo, redo } = useSteps();
  return (
    <div className="undo-buttons">
      <IconButton name="Undo" icon={Undo2} disabled={undo.length === 0} onClick={() => retrace("undo")} />
      <IconButton name="Redo" icon={Redo2} disabled={redo.length === 0} onClick={() => retrace("redo")} />
    </div>
  );
}

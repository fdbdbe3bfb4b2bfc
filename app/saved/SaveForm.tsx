import "./saved.css";
import { type ReactNode, useState } from "react";
import { useLab } from "../state/lab.ts";
import { saveCurrent, useSaved } from "./records.ts";

export const usualName = (): string => useLab.getState().experiment.title?.trim() || "Untitled experiment";

export function Trouble(): ReactNode {
  const trouble = useSaved((state) => state.trouble);
  return (
    trouble && (
      <p className="warning" role="alert">
        {trouble}
      </p>
    )
  );
}

export function SaveForm(): ReactNode {
  const [name, setName] = useState(usualName);
  const [done, setDone] = useState<{ name: string; saved: boolean }>();
  return (
    <form
      className="save-form"
      onSubmit={async (event) => {
        event.preventDefault();
        setDone({ name, saved: await saveCurrent(name.trim() || usualName()) });
      }}
    >
      <input type="text" aria-label="Name" value={name} onChange={({ target }) => setName(target.value)} />
      <button type="submit" className="button">
        Save in this browser
      </button>
      {done?.saved && done.name === name && (
        <p className="hint" role="status">
          Saved. You will find it in the gallery.
        </p>
      )}
      {done?.saved === false && <Trouble />}
    </form>
  );
}

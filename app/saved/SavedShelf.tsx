import "./saved.css";
import { Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { IconButton } from "../controls/IconButton.tsx";
import { matches } from "../controls/SearchBox.tsx";
import { usePaperRoute } from "../papers/route.ts";
import { bringBack, openSaved, readSaved, remove, rename, type Saved, saveCurrent, useSaved } from "./records.ts";
import { Trouble, usualName } from "./SaveForm.tsx";

const focusOn = (element: HTMLElement | null): void => element?.focus();

function SavedTile({ saved, onVisit }: { readonly saved: Saved; readonly onVisit: () => void }): ReactNode {
  const { name, time } = saved.record;
  const [draft, setDraft] = useState<string>();
  const [renamed, setRenamed] = useState(false);
  function finish(): void {
    setDraft(undefined);
    setRenamed(true);
  }
  if (draft !== undefined)
    return (
      <form
        className="tile saved-tile"
        onSubmit={async (event) => {
          event.preventDefault();
          if (await rename(saved, draft.trim() || name)) finish();
        }}
      >
        <input
          ref={focusOn}
          type="text"
          aria-label="New name"
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
          onKeyDown={(event) => {
            if (event.key !== "Escape") return;
            event.preventDefault();
            finish();
          }}
        />
        <button type="submit" className="button">
          Rename
        </button>
      </form>
    );
  return (
    <div className="tile saved-tile">
      <button ref={renamed ? focusOn : undefined} type="button" onClick={() => openSaved(saved) && onVisit()}>
        <strong>{name}</strong>
        <span>{new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}</span>
      </button>
      <IconButton name={`Rename ${name}`} icon={Pencil} onClick={() => setDraft(name)} />
      <IconButton name={`Delete ${name}`} icon={Trash2} onClick={() => void remove(saved)} />
    </div>
  );
}

export function SavedShelf({ query, onVisit }: { readonly query: string; readonly onVisit: () => void }): ReactNode {
  const { saved, deleted } = useSaved();
  const onPaper = usePaperRoute(({ paper }) => paper !== undefined);
  useEffect(() => void readSaved(), []);
  const found = saved.filter(({ record }) => matches(query, "saved", record.name));
  const last = deleted.at(-1);
  if (found.length === 0 && !last && (onPaper || query.trim() !== "")) return null;
  return (
    <section className="shelf saved-shelf" aria-label="Saved in this browser">
      <div className="shelf-head">
        <h3>Saved in this browser</h3>
        {saved.length === 0 && <span className="hint">Nothing yet.</span>}
        {!onPaper && (
          <button type="button" className="link-button" onClick={() => void saveCurrent(usualName())}>
            Save the open experiment
          </button>
        )}
      </div>
      <Trouble />
      {last && (
        <p className="hint" role="status">
          {`Deleted “${last.record.name}”. `}
          <button ref={focusOn} type="button" className="link-button" onClick={() => void bringBack(last)}>
            Bring it back
          </button>
        </p>
      )}
      {found.length > 0 && (
        <div className="tiles">
          {found.map((one) => (
            <SavedTile key={one.key} saved={one} onVisit={onVisit} />
          ))}
        </div>
      )}
    </section>
  );
}

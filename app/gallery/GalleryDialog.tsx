import { type ReactNode, useState } from "react";
import { findMethod } from "../../core/methods/index.ts";
import { type GalleryEntry, gallery } from "../../gallery/index.ts";
import { SHELF_NAMES, SHELVES, type Shelf } from "../../gallery/shelves.ts";
import { papers } from "../../papers/index.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { matches, SearchBox } from "../controls/SearchBox.tsx";
import { LessonShelf } from "../lessons/LessonShelf.tsx";
import { Tile } from "../papers/links.tsx";
import { SavedShelf } from "../saved/SavedShelf.tsx";
import { openFiles } from "../shell/files.ts";

interface Browsing {
  readonly query: string;
  readonly onVisit: () => void;
}

/** An entry is also found by its notes, and by its methods and their authors. */
function isFound({ shelf, question, experiment: { title, notes, runs } }: GalleryEntry, query: string): boolean {
  const methods = runs
    .map(({ method }) => findMethod(method))
    .flatMap((method) => [method?.name, method?.source?.authors]);
  return matches(query, title, question, shelf, notes, ...methods);
}

function EntryShelf({ shelf, query, onVisit }: Browsing & { readonly shelf: Shelf }): ReactNode {
  const [whole, setWhole] = useState(false);
  const { about, picks }: { about: string; picks: readonly string[] } = SHELVES[shelf];
  const found = gallery.filter((entry) => entry.shelf === shelf && isFound(entry, query));
  const picked = picks.flatMap((id) => found.filter((entry) => entry.id === id));
  const folds = query.trim() === "" && picked.length > 0;
  const shown = folds && !whole ? picked : [...picked, ...found.filter((entry) => !picked.includes(entry))];
  if (found.length === 0) return null;
  return (
    <section className="shelf" aria-label={shelf}>
      <div className="shelf-head">
        <h3>{shelf}</h3>
        <span className="hint">{about}</span>
        {folds && (
          <button type="button" className="link-button" aria-expanded={whole} onClick={() => setWhole(!whole)}>
            {whole ? "Show fewer" : `Show all ${found.length}`}
          </button>
        )}
      </div>
      <div className="tiles">
        {shown.map(({ id, question, experiment }) => (
          <Tile key={id} href={`#g=${id}`} name={experiment.title} question={question} picture={id} onVisit={onVisit} />
        ))}
      </div>
    </section>
  );
}

function PaperShelf({ query, onVisit }: Browsing): ReactNode {
  const found = papers.filter(({ name, question, methods }) =>
    matches(query, "paper", name, question, ...methods.map((id) => findMethod(id)?.source?.authors)),
  );
  if (found.length === 0) return null;
  return (
    <section className="shelf">
      <h3>Papers, with their tables recomputed</h3>
      <div className="tiles">
        {found.map(({ id, name, question }) => (
          <Tile key={id} href={`#p=${id}`} name={name} question={question} onVisit={onVisit} />
        ))}
      </div>
    </section>
  );
}

export default function GalleryDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [query, setQuery] = useState("");
  const browsing = { query, onVisit: onClose };
  const [first, ...others] = SHELF_NAMES;
  const count = gallery.filter((entry) => isFound(entry, query)).length;
  return (
    <Dialog title="Gallery" large onClose={onClose}>
      <SearchBox
        name="Search the gallery"
        hint={`Search ${gallery.length} experiments: a method, an author, an idea`}
        query={query}
        onChange={setQuery}
      />
      {query.trim() !== "" && (
        <p className="hint" role="status">
          {count === 0 ? "No experiment has all of these words." : `${count} of ${gallery.length} experiments.`}
        </p>
      )}
      <EntryShelf shelf={first} {...browsing} />
      <LessonShelf {...browsing} />
      <SavedShelf {...browsing} />
      {others.map((shelf) => (
        <EntryShelf key={shelf} shelf={shelf} {...browsing} />
      ))}
      <PaperShelf {...browsing} />
      <label className="field shelf">
        <span>Or open a saved file. Dropping it anywhere on the page does the same.</span>
        <input
          type="file"
          multiple
          onChange={({ target }) => void openFiles([...(target.files ?? [])]).then(onClose)}
        />
      </label>
    </Dialog>
  );
}

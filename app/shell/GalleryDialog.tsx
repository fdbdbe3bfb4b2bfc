import { group } from "d3";
import type { ReactNode } from "react";
import { gallery } from "../../gallery/index.ts";
import { papers } from "../../papers/index.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { Tile } from "../papers/links.tsx";
import { openFiles } from "./files.ts";

export function GalleryDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  return (
    <Dialog title="Gallery" large onClose={onClose}>
      {[...group(gallery, (entry) => entry.shelf)].map(([shelf, entries]) => (
        <section key={shelf} className="shelf">
          <h3>{shelf}</h3>
          <div className="tiles">
            {entries.map(({ id, question, experiment }) => (
              <Tile key={id} href={`#g=${id}`} name={experiment.title} question={question} onVisit={onClose} />
            ))}
          </div>
        </section>
      ))}
      <section className="shelf">
        <h3>Papers, with their tables recomputed</h3>
        <div className="tiles">
          {papers.map(({ id, name, question }) => (
            <Tile key={id} href={`#p=${id}`} name={name} question={question} onVisit={onClose} />
          ))}
        </div>
      </section>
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

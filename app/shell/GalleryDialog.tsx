import { group } from "d3";
import type { ReactNode } from "react";
import { gallery } from "../../gallery/index.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { visit } from "../state/address.ts";
import { openFiles } from "./files.ts";

export function GalleryDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  return (
    <Dialog title="Gallery" large onClose={onClose}>
      {[...group(gallery, (entry) => entry.shelf)].map(([shelf, entries]) => (
        <section key={shelf} className="shelf">
          <h3>{shelf}</h3>
          <div className="tiles">
            {entries.map(({ id, question, experiment }) => (
              <a
                key={id}
                className="tile"
                href={`#g=${id}`}
                onClick={(event) => {
                  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
                  event.preventDefault();
                  visit(`#g=${id}`);
                  onClose();
                }}
              >
                <strong>{experiment.title}</strong>
                <span>{question}</span>
              </a>
            ))}
          </div>
        </section>
      ))}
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

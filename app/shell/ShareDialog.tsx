import { type ReactNode, useEffect, useState } from "react";
import { Dialog } from "../controls/Dialog.tsx";
import { currentDocument, currentLink, outgrowsLink } from "../state/address.ts";
import { downloadJson } from "./files.ts";

/** Some mail and chat programs cut a link that is longer than this. */
const SAFE_LENGTH = 2000;

export function ShareDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [link] = useState(() => (outgrowsLink(currentDocument()) ? undefined : currentLink()));
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!link) return;
    // There is no clipboard on a plain http address, and a browser may refuse. The box is there for both cases.
    navigator.clipboard?.writeText(link).then(
      () => setCopied(true),
      () => {},
    );
  }, [link]);
  return (
    <Dialog title="Share this experiment" onClose={onClose}>
      {link && (
        <>
          <p role="status">
            {copied ? "The link is copied." : "Copy this link."} The whole experiment is inside it, and no server keeps
            a copy.
          </p>
          <input type="text" aria-label="Link" readOnly value={link} onFocus={({ target }) => target.select()} />
        </>
      )}
      {(!link || link.length > SAFE_LENGTH) && (
        <>
          <p className="warning">
            {link
              ? "This link is too long to paste safely: some mail and chat programs would cut it."
              : "This experiment has too much data for a link."}{" "}
            Send it as a file, which opens when it is dropped on the page.
          </p>
          <button type="button" className="button" onClick={() => downloadJson(currentDocument(), ".json")}>
            Save as a file
          </button>
        </>
      )}
    </Dialog>
  );
}

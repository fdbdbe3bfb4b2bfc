import { type ReactNode, useEffect, useState } from "react";
import { Dialog } from "../controls/Dialog.tsx";
import { currentLink } from "../state/address.ts";

/** Some mail and chat programs cut a link that is longer than this. */
const SAFE_LENGTH = 2000;

export function ShareDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [link] = useState(currentLink);
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    // There is no clipboard on a plain http address, and a browser may refuse. The box is there for both cases.
    navigator.clipboard?.writeText(link).then(
      () => setCopied(true),
      () => {},
    );
  }, [link]);
  return (
    <Dialog title="Share this experiment" onClose={onClose}>
      <p role="status">
        {copied ? "The link is copied." : "Copy this link."} The whole experiment is inside it, and no server keeps a
        copy.
      </p>
      <input type="text" aria-label="Link" readOnly value={link} onFocus={({ target }) => target.select()} />
      {link.length > SAFE_LENGTH && (
        <p className="warning">
          This link is long, and some mail programs would cut it. Export the experiment as a file to be safe.
        </p>
      )}
    </Dialog>
  );
}

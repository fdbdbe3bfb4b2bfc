import { type ReactNode, useEffect, useState } from "react";

/** Some mail and chat programs cut a link that is longer than this. */
const SAFE_LENGTH = 2000;

interface Props {
  readonly what: "experiment" | "lesson";
  /** Undefined if there is too much data for one. */
  readonly link: string | undefined;
  readonly onSave: () => void;
}

/** A link, which is copied as it is shown, and a file in its place if it is too long. */
export function LinkBox({ what, link, onSave }: Props): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!link) return;
    // There is no clipboard on a plain http address, and a browser may refuse. The box is there for both cases.
    navigator.clipboard?.writeText(link).then(
      () => setCopied(true),
      () => {},
    );
  }, [link]);
  const long = !link || link.length > SAFE_LENGTH;
  return (
    <>
      {link && (
        <>
          <p role="status">
            {copied ? "The link is copied." : "Copy this link."}{" "}
            {link.includes("#l=")
              ? "It opens the lesson at this step, as you have it."
              : `The whole ${what} is inside it, and no server keeps a copy.`}
          </p>
          <input type="text" aria-label="Link" readOnly value={link} onFocus={({ target }) => target.select()} />
        </>
      )}
      {long && (
        <p className="warning">
          {link
            ? "This link is too long to paste safely: some mail and chat programs would cut it."
            : `This ${what} has too much data for a link.`}{" "}
          Send it as a file, which opens when it is dropped on the page.
        </p>
      )}
      {(long || what === "lesson") && (
        <button type="button" className="button" onClick={onSave}>
          Save as a file
        </button>
      )}
    </>
  );
}

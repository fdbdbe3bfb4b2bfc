import { type ReactNode, useRef } from "react";
import { FaultNote } from "../../panels/FaultNote.tsx";
import { adjustProblem } from "../../state/problem-edits.ts";
import { bringPicture } from "./own-picture.ts";

/** The row of a preset's form in which a user chooses a picture. */
export function PictureRow({ chosen }: { readonly chosen: boolean }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <p className="hint">
        <button type="button" className="link-button" onClick={() => input.current?.click()}>
          {chosen ? "Choose another picture…" : "Use your own picture…"}
        </button>{" "}
        or drop one on the page. It is never uploaded, but a link carries a small copy.{" "}
        {chosen && (
          <button
            type="button"
            className="link-button"
            onClick={() => adjustProblem({ picture: undefined, start: undefined })}
          >
            Remove it
          </button>
        )}
      </p>
      <input
        ref={input}
        type="file"
        accept="image/*"
        aria-label="Picture"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          target.value = "";
          if (file) void bringPicture(file);
        }}
      />
      <FaultNote path="problem.picture" />
    </>
  );
}

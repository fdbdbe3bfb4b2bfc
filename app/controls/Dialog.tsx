import { X } from "lucide-react";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { IconButton } from "./IconButton.tsx";

interface Props {
  readonly title: string;
  readonly large?: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, large, onClose, children }: Props): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    if (!ref.current?.open) ref.current?.showModal();
  }, []);
  const close = (): void => ref.current?.close();
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: this is the click on the backdrop; Escape closes it from the keyboard.
    <dialog
      ref={ref}
      className="dialog"
      data-large={large}
      aria-labelledby={id}
      onClose={onClose}
      onClick={({ target }) => target === ref.current && close()}
    >
      <div className="dialog-head">
        <h2 id={id}>{title}</h2>
        <IconButton name="Close" icon={X} onClick={close} />
      </div>
      <div className="dialog-body">{children}</div>
    </dialog>
  );
}

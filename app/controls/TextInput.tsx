import { type ComponentProps, type ReactNode, useState } from "react";

interface Props extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  readonly value: string;
  /** Called on every keystroke. It returns what is wrong with the text, if it cannot use it. */
  readonly onText: (text: string) => unknown;
}

/** A box that shows `value`, except that it never rewrites what is being typed into it. */
export function TextInput({ value, onText, ...rest }: Props): ReactNode {
  const [draft, setDraft] = useState<{ text: string; complaint: unknown }>();
  return (
    <>
      <input
        type="text"
        spellCheck={false}
        autoComplete="off"
        autoCapitalize="off"
        {...rest}
        aria-invalid={draft?.complaint ? true : rest["aria-invalid"]}
        value={draft?.text ?? value}
        onChange={({ target }) => setDraft({ text: target.value, complaint: onText(target.value) })}
        onBlur={() => setDraft(undefined)}
      />
      {typeof draft?.complaint === "string" && (
        <p className="fault" role="alert">
          {draft.complaint}
        </p>
      )}
    </>
  );
}

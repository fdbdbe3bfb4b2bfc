import { type ReactNode, useId } from "react";
import { shownPoint } from "../plot/labels.ts";
import { readNumbers } from "./numbers.ts";
import { TextInput } from "./TextInput.tsx";

/** A longer list is not put in a text box, where it would slow every edit. */
const LONGEST_LIST = 1000;

interface Props {
  readonly label: string;
  readonly numbers: readonly (number | null)[];
  readonly placeholder: string;
  readonly onChange: (numbers: number[] | undefined) => void;
}

export function NumberList({ label, numbers, placeholder, onChange }: Props): ReactNode {
  const id = useId();
  const long = numbers.length > LONGEST_LIST;
  function type(text: string): string | undefined {
    const read = readNumbers(text);
    if (typeof read === "string") return read;
    onChange(read.length > 0 ? read : undefined);
    return undefined;
  }
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <TextInput
        id={id}
        value={long ? "" : numbers.map((entry) => entry ?? "∞").join(", ")}
        placeholder={long ? shownPoint(numbers) : placeholder}
        onText={type}
      />
    </div>
  );
}

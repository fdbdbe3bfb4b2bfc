/** One parameter's row of a form, made from its declaration. */
import type { ReactNode } from "react";
import type { Interval } from "../../core/methods/method.ts";
import { numeral } from "../../core/numerals.ts";
import type { NumberControl, Param } from "../../core/params.ts";
import { readNumber, readSum } from "../controls/numbers.ts";
import { Select } from "../controls/Select.tsx";
import { Slider } from "../controls/Slider.tsx";
import { Tex } from "../controls/Tex.tsx";
import { TextInput } from "../controls/TextInput.tsx";
import { useFaultAt } from "../state/outcome.ts";
import { sweepSlider } from "../sweep/edits.ts";
import { SweepButton } from "../sweep/SweepButton.tsx";
import { FaultNote } from "./FaultNote.tsx";

interface Props {
  /** Where it is in the experiment. */
  readonly path: string;
  readonly param: Pick<Param, "label" | "symbol" | "help" | "control" | "default">;
  /** As the user wrote it, if they did, and as it was read. */
  readonly given: unknown;
  readonly value?: unknown;
  /** In place of the declared range. */
  readonly range?: Interval;
  readonly covered?: Interval;
  /** Whether the field holds numbers only, and no formula. */
  readonly plain?: boolean;
  /** Whether the symbol alone names it on screen. */
  readonly terse?: boolean;
  /** Whether to offer the words that may stand in place of a number, while a number is given. */
  readonly roomy?: boolean;
  /** Undefined puts the default back. */
  readonly onChange: (given: unknown) => void;
}

function declaredRange({ range }: NumberControl): Interval | undefined {
  return typeof range?.[0] === "number" && typeof range[1] === "number" ? [range[0], range[1]] : undefined;
}

function NumberInputs({
  path,
  param,
  control,
  given,
  value,
  range = declaredRange(control),
  covered,
  plain,
  roomy,
  onChange,
}: Props & { readonly control: NumberControl }): ReactNode {
  const faulty = useFaultAt(path) !== undefined;
  const words = Object.entries(control.words ?? {});
  const word = words.find(([name]) => name === (given ?? value))?.[0];
  const number = [given, value, param.default].find((candidate) => typeof candidate === "number");
  const fallback = range
    ? Number(numeral(control.scale === "log" ? Math.sqrt(range[0] * range[1]) : (range[0] + range[1]) / 2, 2))
    : 1;

  function type(text: string): string | undefined {
    const read = plain ? readSum(text) : (readNumber(text) ?? text);
    if (text.trim() !== "" && read === undefined) return "Expected a number.";
    onChange(text.trim() === "" ? undefined : read);
    return undefined;
  }

  const rules = words.length > 0 && (
    <Select
      name={`${param.label} rule`}
      className={word ? "param-word" : "param-rule"}
      value={word ?? ""}
      options={[["", "A number"], ...words]}
      onChange={(chosen) => onChange(chosen || (typeof param.default === "number" ? param.default : fallback))}
    />
  );
  if (word) return rules;
  // One number would misstate a default that varies with k.
  const written = given ?? (/\bk\b/.test(String(param.default)) ? param.default : undefined);
  const text =
    written === undefined ? (number === undefined || number === Infinity ? "" : numeral(number, 3)) : String(written);
  return (
    <>
      {range && (
        <Slider
          name={param.label}
          value={number ?? range[0]}
          range={range}
          log={control.scale === "log"}
          whole={control.whole}
          covered={covered}
          onChange={onChange}
        />
      )}
      <TextInput
        className="param-box"
        style={{ width: `${Math.min(12, Math.max(6.5, text.length + 1.8))}ch` }}
        data-usual={given === undefined}
        aria-label={`${param.label} value`}
        aria-invalid={faulty}
        placeholder="none"
        value={text}
        onText={type}
      />
      {range && <SweepButton what={param.label} path={path} onSweep={() => sweepSlider(path, range, control)} />}
      {roomy && rules}
    </>
  );
}

function DataInput({ param, given, onChange }: Props): ReactNode {
  function type(text: string): string | undefined {
    try {
      onChange(text.trim() === "" ? undefined : JSON.parse(text));
      return undefined;
    } catch {
      return "Expected JSON, such as [1, 2] or [[1], [0.5, 1]].";
    }
  }
  return (
    <TextInput
      className="param-word"
      aria-label={param.label}
      placeholder="none"
      value={JSON.stringify(given ?? param.default) ?? ""}
      onText={type}
    />
  );
}

function Inputs(props: Props): ReactNode {
  const { param, given, value, onChange } = props;
  const { control } = param;
  const now = given ?? value ?? param.default;
  switch (control.type) {
    case "number":
      return <NumberInputs {...props} control={control} />;
    case "flag":
      return (
        <input
          type="checkbox"
          className="switch"
          aria-label={param.label}
          checked={now === true}
          onChange={(event) => onChange(event.target.checked)}
        />
      );
    case "choice":
      return (
        <Select
          name={param.label}
          className="param-word"
          value={String(now)}
          options={Object.entries(control.words)}
          onChange={onChange}
        />
      );
    case "data":
      return <DataInput {...props} />;
  }
}

export function ParamRow(props: Props): ReactNode {
  const { param, path, given, terse } = props;
  return (
    <div className="param">
      <span className="param-name" title={param.help}>
        {!terse && `${param.label} `}
        {param.symbol && <Tex tex={param.symbol} />}
      </span>
      <Inputs {...props} />
      <FaultNote path={path} text={typeof given === "string" ? given : undefined} />
    </div>
  );
}

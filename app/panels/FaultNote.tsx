import { type ReactNode, useId, useLayoutEffect } from "react";
import { create } from "zustand";
import type { Fault } from "../../workers/desk.ts";
import { useFaultAt } from "../state/outcome.ts";

/** The notes that are showing the fault beside its field. With none, the stage shows it. */
const useClaims = create<{ readonly notes: readonly string[] }>(() => ({ notes: [] }));

export function useUnclaimedFault(fault: Fault | undefined): Fault | undefined {
  const claimed = useClaims(({ notes }) => notes.length > 0);
  return claimed ? undefined : fault;
}

/** Characters of the formula to show on each side of its fault. */
const CONTEXT = 14;

function Excerpt({ text, span }: { readonly text: string; readonly span: NonNullable<Fault["span"]> }): ReactNode {
  const end = Math.min(span.end, span.start + CONTEXT);
  return (
    <code className="excerpt">
      {span.start > CONTEXT && "…"}
      {text.slice(Math.max(0, span.start - CONTEXT), span.start)}
      <mark>{text.slice(span.start, end) || "\u00a0"}</mark>
      {text.slice(end, end + CONTEXT)}
      {text.length > end + CONTEXT && "…"}
    </code>
  );
}

interface Props {
  readonly path: string;
  /** The field's text, if it is a formula, so that the place can be pointed at. */
  readonly text?: string;
}

/** What is wrong with the field at `path`, if anything is. */
export function FaultNote({ path, text }: Props): ReactNode {
  const fault = useFaultAt(path);
  const id = useId();
  const showing = fault !== undefined;
  useLayoutEffect(() => {
    if (!showing) return;
    useClaims.setState(({ notes }) => ({ notes: [...notes, id] }));
    return () => useClaims.setState(({ notes }) => ({ notes: notes.filter((note) => note !== id) }));
  }, [showing, id]);
  if (!fault) return null;
  const reason = /^(has|is) /.test(fault.reason)
    ? `This ${fault.reason}`
    : fault.reason[0].toUpperCase() + fault.reason.slice(1);
  return (
    <p className="fault" role="alert">
      {text && fault.span && <Excerpt text={text} span={fault.span} />}
      {reason}
    </p>
  );
}

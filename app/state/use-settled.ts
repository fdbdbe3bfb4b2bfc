import { useEffect, useRef, useState } from "react";
import { type AnyOutcome, isRunning } from "./outcome.ts";

/** In milliseconds. A certificate that takes longer than this is waited for in the open. */
const PATIENCE = 700;

/** The last outcome whose runs had all ended, so that the pictures do not blink while a slider's certificate is found. */
export function useSettled<T extends AnyOutcome>(outcome: T): T {
  const kept = useRef(outcome);
  const [overdue, setOverdue] = useState<number>();
  const running = isRunning(outcome);
  const { revision } = outcome;
  useEffect(() => {
    const timer = running ? setTimeout(() => setOverdue(revision), PATIENCE) : undefined;
    return () => clearTimeout(timer);
  }, [running, revision]);
  if (!running || overdue === revision || isRunning(kept.current)) kept.current = outcome;
  return kept.current;
}

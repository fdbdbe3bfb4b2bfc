import { useState } from "react";
import type { RunDetails } from "../../../core/methods/run.ts";
import type { RunOutcome } from "../../state/outcome.ts";

/** A run's survey. It comes when the run ends, and until then the last one stays up, so that a drag is not cut short. */
export function useSurvey({ details, result }: RunOutcome): RunDetails["blocks"] | undefined {
  const [kept, keep] = useState(details?.blocks);
  if (result && details?.blocks !== kept) keep(details?.blocks);
  return result ? details?.blocks : kept;
}

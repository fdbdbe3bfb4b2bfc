import { useEffect, useLayoutEffect, useState } from "react";
import type { JobName, NewsOf, RequestOf } from "../../workers/jobs/index.ts";
import { Lane } from "../../workers/lane.ts";
import { pictureEngine } from "./engines.ts";
import { setPending } from "./pending.ts";

export interface Answer<Name extends JobName> {
  readonly request: RequestOf<Name>;
  readonly news: NewsOf<Name>;
}

/**
 * Has a worker compute something for a picture. Memoise `request`. Until the answer to a new one comes, the last answer
 * stays, with the request that it belongs to.
 */
export function useJob<Name extends JobName>(
  name: Name,
  request: RequestOf<Name> | undefined,
): Answer<Name> | undefined {
  const [answer, setAnswer] = useState<Answer<Name>>();
  const [lane] = useState(() => {
    const made: Lane<Name> = new Lane(pictureEngine, name, (busy) => setPending(made, busy));
    return made;
  });
  useLayoutEffect(() => {
    if (request !== undefined) lane.request(request, { news: (news) => setAnswer({ request, news }) });
  }, [lane, request]);
  useEffect(() => () => lane.cancel(), [lane]);
  return answer;
}

import type { ReactNode } from "react";
import { withValues } from "../../core/sweep/paths.ts";
import { papers } from "../../papers/index.ts";
import { faultOf } from "../../workers/desk.ts";
import { VisitLink } from "../papers/links.tsx";
import { visitExperiment } from "../state/address.ts";
import { notify, useLab } from "../state/lab.ts";

function enlarge(): void {
  const { experiment, view } = useLab.getState();
  try {
    visitExperiment({
      ...withValues(experiment, view.larger?.set ?? {}),
      view: { ...view, larger: undefined, position: undefined },
    });
  } catch (error) {
    notify(`The larger size no longer fits this experiment: ${faultOf(error).message}`);
  }
}

/** The way from an experiment to the paper that it comes from, and to that paper's size. */
export function Origin(): ReactNode {
  const paper = useLab(({ view }) => papers.find(({ id }) => id === view.paper));
  const label = useLab(({ view }) => view.larger?.label);
  const reduced = useLab(({ view }) => view.larger?.reduced);
  return (
    <>
      {label && (
        <p>
          <button
            type="button"
            className="link-button"
            title="This may take minutes. It can be stopped."
            onClick={enlarge}
          >
            {`Run it ${reduced ? "larger" : "at the paper's scale"}: ${label}`}
          </button>
        </p>
      )}
      {paper && (
        <p>
          <VisitLink href={`#p=${paper.id}`}>{`Paper: ${paper.name}`}</VisitLink>
        </p>
      )}
    </>
  );
}

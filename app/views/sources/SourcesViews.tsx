import type { ReactNode } from "react";
import { Certificate } from "./Certificate.tsx";
import { Race } from "./Race.tsx";
import { Scene } from "./Scene.tsx";
import { Search } from "./Search.tsx";
import { type Props, useShown } from "./use-snapshot.ts";
import "./sources.css";

export default function SourcesViews({ outcome }: Props): ReactNode {
  const shown = useShown(outcome);
  return (
    <div className="sources" data-dimension={shown.problem.dimension}>
      <Scene {...shown} />
      <Search {...shown} />
      <Certificate {...shown} />
      <Race outcome={outcome} />
    </div>
  );
}

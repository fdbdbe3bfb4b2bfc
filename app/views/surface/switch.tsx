/** What a map needs to have the surface beside it. The surface itself, with three.js, comes when it is first asked for. */
import { Box } from "lucide-react";
import { lazy, type ReactNode, Suspense, useLayoutEffect } from "react";
import { IconButton } from "../../controls/IconButton.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { usePaneSetting } from "../../state/lab.ts";
import { setPending } from "../../state/pending.ts";
import type { SurfaceProps } from "./SurfacePane.tsx";

const NO_WEBGL = "The 3-D surface needs WebGL, which this browser has not got or has switched off.";

function Unloaded(): ReactNode {
  return (
    <Pane title="Surface" caption="">
      <Blank>The surface could not be loaded. Check the connection, and reload.</Blank>
    </Pane>
  );
}

const SurfacePane = lazy<(props: SurfaceProps) => ReactNode>(() =>
  import("./SurfacePane.tsx").catch(() => ({ default: Unloaded })),
);

let drawable: boolean | undefined;

function hasWebGl(): boolean {
  if (drawable === undefined) {
    const context = document.createElement("canvas").getContext("webgl2");
    context?.getExtension("WEBGL_lose_context")?.loseContext();
    drawable = context !== null;
  }
  return drawable;
}

/** Whether the surface is on show, the button that switches it, and the map's caption if it is wanted in vain. */
export function useSurface(): { shown: boolean; button: ReactNode; excuse: string | undefined } {
  const [wanted, setWanted] = usePaneSetting<boolean>("surface", false);
  const shown = wanted && hasWebGl();
  return {
    shown,
    button: <IconButton name="3-D surface" icon={Box} aria-pressed={wanted} onClick={() => setWanted(!wanted)} />,
    excuse: wanted && !shown ? NO_WEBGL : undefined,
  };
}

function Coming(): ReactNode {
  useLayoutEffect(() => {
    setPending(Coming, true);
    return () => setPending(Coming, false);
  }, []);
  return <div className="pane" />;
}

export function Surface(props: SurfaceProps): ReactNode {
  return (
    <Suspense fallback={<Coming />}>
      <SurfacePane {...props} />
    </Suspense>
  );
}

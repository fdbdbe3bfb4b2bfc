import "@fontsource-variable/inter/wght.css";
import "katex/dist/katex.min.css";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/layout.css";
import "./styles/panels.css";
import "./styles/plots.css";
import "./styles/touch.css";
import { createRoot } from "react-dom/client";
import { compiler } from "../core/formula/index.ts";
import { acceptPastedCells } from "./data/state.ts";
import { keepOffline } from "./offline/register.ts";
import { acceptDroppedFiles } from "./shell/files.ts";
import { Lab } from "./shell/Lab.tsx";
import { keepAddress } from "./state/address.ts";
import { loadCatalogueOnUse } from "./state/catalogue.ts";
import { pictureEngine } from "./state/engines.ts";
import { keepFrames } from "./state/replay.ts";
import { keepRunning } from "./state/rerun.ts";
import { keepSteps } from "./state/undo.ts";
import { keepSweeping } from "./sweep/state.ts";

// The page's policy forbids making code. Only the workers evaluate formulas often enough to need it.
compiler.generates = false;
keepOffline();
loadCatalogueOnUse();
keepRunning();
keepFrames();
keepSweeping();
keepSteps();
keepAddress();
acceptDroppedFiles();
acceptPastedCells();
// Started now, it loads beside the run's worker and not after it. If it fails, the first picture tries again.
pictureEngine.warm().catch(() => {});

const root = document.getElementById("root");
if (root) createRoot(root).render(<Lab />);

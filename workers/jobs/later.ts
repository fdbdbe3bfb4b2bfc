/** The jobs that the opening page does not need. */
export { dataJob as data } from "./data.ts";
export { filesJob as files } from "./files.ts";
export { previewJob as preview } from "./preview.ts";
export { ringJob as ring } from "./ring.ts";
export { shadowJob as shadow } from "./shadow.ts";
export { stepLandscapeJob as stepLandscape } from "./step-landscape.ts";
export { sweepJob as sweep } from "./sweep.ts";
export { tableJob as table } from "./table.ts";

/** `npm run kernels`, for whatever runs the sources without Vite. */
import { writeKernels } from "./kernels.ts";

await writeKernels();

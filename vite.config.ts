import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { kernels } from "./scripts/kernels.ts";
import { offline } from "./scripts/site/offline.ts";
import { contentSecurityPolicy } from "./scripts/site/policy.ts";

import { sharedWorkerCode } from "./scripts/site/shared-worker-code.ts";

export default defineConfig({
  // Relative, so that the site works from any folder of a static host.
  base: "./",
  plugins: [kernels(), react(), sharedWorkerCode(), contentSecurityPolicy(), offline()],
  // Only a worker imports these, and late. Found then, they would reload the page; bundled, highs would lose its WebAssembly.
  optimizeDeps: { exclude: ["highs"], include: ["read-excel-file/universal"] },
  // Its own entry wraps a CommonJS build, from which nothing unused can be left out.
  resolve: {
    alias: { "ml-matrix": join(dirname(createRequire(import.meta.url).resolve("ml-matrix")), "src/index.js") },
  },
  worker: { format: "es" },
  build: {
    outDir: "dist/site",
    chunkSizeWarningLimit: 1000,
    // Preloading needs a document, and workers share these chunks.
    modulePreload: false,
    rolldownOptions: {
      // The linear programming solver imports this only when it runs in Node.
      external: ["node:module"],
      // Otherwise what the opening page needs would be cut into a hundred pieces, by which later part shares it.
      output: {
        codeSplitting: {
          groups: [
            { name: "preload", test: /preload-helper/, priority: 2 },
            { name: "core", test: /[\\/]core[\\/]|comlink|workers.(desk|jobs)/, tags: ["$initial"], priority: 1 },
            { name: "page", test: (id) => !/main\.tsx|\.html|\.worker\.ts|\.css/.test(id), tags: ["$initial"] },
          ],
        },
      },
    },
  },
});

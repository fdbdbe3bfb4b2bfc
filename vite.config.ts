import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { offline } from "./scripts/site/offline.ts";
import { contentSecurityPolicy } from "./scripts/site/policy.ts";

/** The linear programming solver imports this only when it runs in Node. */
const rolldownOptions = { external: ["node:module"] };

export default defineConfig({
  // Relative, so that the site works from any folder of a static host.
  base: "./",
  plugins: [react(), contentSecurityPolicy(), offline()],
  // Only a worker imports these, and late. Found then, they would reload the page; bundled, highs would lose its WebAssembly.
  optimizeDeps: { exclude: ["highs"], include: ["read-excel-file/universal"] },
  worker: { format: "es", rolldownOptions },
  build: { outDir: "dist/site", rolldownOptions, chunkSizeWarningLimit: 1000 },
});

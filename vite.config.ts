import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

/** The linear programming solver imports this only when it runs in Node. */
const rolldownOptions = { external: ["node:module"] };

export default defineConfig({
  // Relative, so that the site works from any folder of a static host.
  base: "./",
  plugins: [react()],
  // Only a worker imports it, and late. Found then, it would reload the page; bundled, it would lose its WebAssembly.
  optimizeDeps: { exclude: ["highs"] },
  worker: { format: "es", rolldownOptions },
  build: { outDir: "dist/site", rolldownOptions, chunkSizeWarningLimit: 1000 },
});

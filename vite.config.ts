import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative, so that the site works from any folder of a static host.
  base: "./",
  plugins: [react()],
  // Only a worker imports it, and late. Found then, it would reload the page; bundled, it would lose its WebAssembly.
  optimizeDeps: { exclude: ["highs"] },
  worker: { format: "es" },
  build: { outDir: "dist/site", chunkSizeWarningLimit: 1000 },
});

import { defineConfig } from "vite";
import { kernels } from "./scripts/kernels.ts";

/** The command line and the library. The site has its own configuration, and its own folder beside this one. */
export default defineConfig({
  plugins: [kernels()],
  publicDir: false,
  logLevel: "warn",
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/node",
    // Names are fixed, so nothing goes stale, and a command that is starting never finds the folder empty.
    emptyOutDir: false,
    rolldownOptions: {
      input: { cli: "cli/main.ts", index: "core/index.ts", "sweep-thread": "cli/sweep/thread.ts" },
      output: { chunkFileNames: "[name].js" },
    },
  },
});

import { defineConfig } from "vitest/config";
import { kernels } from "./scripts/kernels.ts";

export default defineConfig({
  plugins: [kernels()],
  test: {
    include: ["{core,workers,app,cli,gallery,lessons,papers,scripts,fuzz}/**/*.test.ts"],
    testTimeout: 60_000,
    isolate: false,
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: "100%",
  },
});

import { defineConfig } from "vitest/config";
import { kernels } from "./scripts/kernels.ts";

export default defineConfig({
  plugins: [kernels()],
  test: {
    include: ["{core,workers,app,cli,gallery,lessons,papers,scripts}/**/*.test.ts"],
    testTimeout: 60_000,
    isolate: false,
  },
});

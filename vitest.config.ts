import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{core,workers,app,cli,gallery,lessons,papers,scripts}/**/*.test.ts"],
    testTimeout: 60_000,
    isolate: false,
  },
});

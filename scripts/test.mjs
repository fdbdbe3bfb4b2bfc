/** `npm test`: installs, builds, runs the unit tests and then the browser tests, and ends with their joint count. */
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ensureChromium } from "./get-chromium.mjs";
import { build, install, ROOT, tool } from "./setup.mjs";

const total = { passed: 0, failed: 0 };

/** A suite that breaks outside any test, or leaves no report, counts as one failure. */
function tally(name, run, count) {
  const report = join(ROOT, "test-results", `${name}.json`);
  rmSync(report, { force: true });
  const succeeded = run(report);
  const reported = existsSync(report);
  const [passed, failed] = reported ? count(JSON.parse(readFileSync(report, "utf8"))) : [0, 0];
  total.passed += passed;
  total.failed += Math.max(failed, succeeded && reported ? 0 : 1);
}

install();
build();
tally(
  "unit",
  (report) => tool("vitest", ["run", "--reporter=default", "--reporter=json", `--outputFile.json=${report}`]),
  ({ numPassedTests, numFailedTests }) => [numPassedTests, numFailedTests],
);
const lack = await ensureChromium();
if (lack) {
  console.error(`The browser tests did not run. ${lack}`);
  total.failed++;
} else {
  tally(
    "browser",
    (report) =>
      tool("@playwright/test", ["test", "--reporter=list,json"], {
        env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
      }),
    ({ stats }) => [stats.expected, stats.unexpected + stats.flaky],
  );
}
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;

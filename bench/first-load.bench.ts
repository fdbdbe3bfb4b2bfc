/** What Chromium fetches, with its workers, until an experiment is drawn: each file once, gzipped, fonts aside. */
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { report } from "./measure.ts";
import { withLab } from "./page.ts";

const FOLDER = "dist/site";

for (const [name, hash, target] of [
  ["the opening page", "", 400],
  ["a link, which fetches every method", "#g=momentum", undefined],
] as const) {
  await withLab(async ({ open, asked }) => {
    await open(hash);
    const files = [...asked].filter((path) => !/\.(woff2?|ttf)$/.test(path));
    const bytes = files.reduce(
      (sum, path) => sum + gzipSync(readFileSync(FOLDER + path.replace(/\/$/, "/index.html"))).length,
      0,
    );
    report(name, bytes / 1000, "kB", target);
  });
}

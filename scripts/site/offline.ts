import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { build, type Plugin } from "vite";

const WORKER = "service-worker.js";
/** Every browser that runs the lab takes WOFF2, so the older font formats are never asked for. */
const UNUSED = /\.(ttf|woff)$/;

/** Builds the service worker after the site, with the list of the site's files in it. */
export function offline(): Plugin {
  return {
    name: "offline",
    apply: "build",
    async writeBundle({ dir = "" }) {
      const files = readdirSync(dir, { recursive: true, encoding: "utf8" })
        .filter((file) => statSync(join(dir, file)).isFile() && !UNUSED.test(file) && file !== WORKER)
        .sort()
        .map((file) => ({
          url: file.replaceAll(sep, "/"),
          // The names in assets already change with their contents.
          revision: file.startsWith("assets")
            ? null
            : createHash("sha1")
                .update(readFileSync(join(dir, file)))
                .digest("hex")
                .slice(0, 12),
        }));
      await build({
        configFile: false,
        publicDir: false,
        logLevel: "warn",
        define: { SITE_FILES: JSON.stringify(files), "process.env.NODE_ENV": '"production"' },
        build: {
          outDir: dir,
          emptyOutDir: false,
          lib: {
            entry: resolve("app/offline/service-worker.ts"),
            formats: ["iife"],
            name: "offline",
            fileName: () => WORKER,
          },
        },
      });
    },
  };
}

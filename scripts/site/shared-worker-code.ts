import type { Plugin } from "vite";

const WORKER_URL = /new URL\("(\.\/[\w.]+\.worker\.ts)", import\.meta\.url\)/;

/** Left to itself vite bundles a worker apart, so the core would be downloaded twice. As one more entry, it shares the page's chunks. */
export const sharedWorkerCode = (): Plugin => ({
  name: "shared-worker-code",
  apply: "build",
  enforce: "pre",
  transform: {
    filter: { code: WORKER_URL },
    async handler(code, importer) {
      const [written, path] = WORKER_URL.exec(code) ?? [];
      const worker = path && (await this.resolve(path, importer));
      if (!written || !worker) return undefined;
      return code.replace(written, `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: "chunk", id: worker.id })}`);
    },
  },
});

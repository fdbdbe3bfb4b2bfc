import { notify } from "../state/lab.ts";
import { usePending } from "../state/pending.ts";

/** In milliseconds. The rest of the site is fetched only once the first experiment has had the line and the cores. */
const DELAY = 2000;

/** Once a new version has taken over, the parts that this one has not yet loaded are gone. */
async function noticeNewVersion(): Promise<void> {
  if (!(await caches.match(import.meta.url)))
    notify(
      "A new version of the lab is ready. Reload the page to use it; your experiment is in the address, and stays.",
    );
}

/** Without https, or where the browser refuses, the lab works as before, but only online. */
export function keepOffline(): void {
  if (import.meta.env.DEV || !("serviceWorker" in navigator)) return;
  const stop = usePending.subscribe(({ work }) => {
    if (work.size > 0) return;
    stop();
    setTimeout(async () => {
      try {
        navigator.serviceWorker.addEventListener("controllerchange", () => noticeNewVersion().catch(() => {}));
        await navigator.serviceWorker.register("service-worker.js");
      } catch {}
    }, DELAY);
  });
}

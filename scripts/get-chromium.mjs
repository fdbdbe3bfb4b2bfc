/** Makes sure that there is a browser to drive, and gets one if there is none. */
import { existsSync } from "node:fs";
import { BROWSER_SETTING, launchOptions } from "./chromium.mjs";
import { succeeds, tool } from "./setup.mjs";

const MINUTE = 60_000;

/** Why no browser starts, or undefined if one does. One that is there may still lack the system's libraries. */
async function launchFault() {
  const { chromium } = await import("@playwright/test");
  try {
    await (await chromium.launch(launchOptions())).close();
    return undefined;
  } catch (error) {
    return error.message.split("\n")[0];
  }
}

function download() {
  console.log("No Chromium or Chrome was found. Trying Playwright's download...");
  const env = { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: "10000", ...process.env };
  const options = { env, stdio: "ignore", timeout: 3 * MINUTE };
  return tool("@playwright/test", ["install", "--only-shell", "chromium"], options);
}

function fromDebian() {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return false;
  console.log("Installing Debian's chromium...");
  const options = { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" }, timeout: 10 * MINUTE };
  const apt = (...args) => succeeds("apt-get", ["-qq", "-y", "-o", "DPkg::Lock::Timeout=120", ...args], options);
  apt("update");
  return apt("install", "--no-install-recommends", "chromium");
}

/** Undefined once a browser starts; otherwise one line on what to do. */
export async function ensureChromium({ fault = launchFault, ways = [download, fromDebian], env = process.env } = {}) {
  const first = await fault();
  if (!first) return undefined;
  if (env[BROWSER_SETTING]) return `The browser that ${BROWSER_SETTING} names did not start: ${first}`;
  for (const get of ways) if (get() && !(await fault())) return undefined;
  return `Install Chromium or Chrome (on Debian: sudo apt install chromium), or set ${BROWSER_SETTING} to its path.`;
}

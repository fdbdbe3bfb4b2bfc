/** Finds the browser that tests, benchmarks and screenshots drive. It loads nothing that must be installed first. */
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";

export const BROWSER_SETTING = "CHROME_PATH";

const NAMES = ["chromium", "google-chrome", "google-chrome-stable", "chromium-browser", "chrome", "chrome.exe"];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

const everyPath = (folders, names) => names.flatMap((name) => folders.filter(Boolean).map((at) => join(at, name)));

/** The browser named by the setting, or on PATH, or in the usual places of macOS and Windows. */
export function systemChromium(env = process.env) {
  const named = env[BROWSER_SETTING];
  if (named && !existsSync(named)) throw new Error(`${BROWSER_SETTING} names ${named}, and there is no such file.`);
  const bundles = MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`);
  const places = [
    ...everyPath((env.PATH ?? "").split(delimiter), NAMES),
    ...everyPath(["/Applications", join(homedir(), "Applications")], bundles),
    ...everyPath([env.ProgramFiles, env["ProgramFiles(x86)"], env.LOCALAPPDATA], WINDOWS_PROGRAMS),
  ];
  return named || places.find(existsSync);
}

/** For Playwright's `launch`. With no path it uses the browser that it downloaded itself. */
export const launchOptions = () => ({ executablePath: systemChromium(), args: ["--disable-quic"] });

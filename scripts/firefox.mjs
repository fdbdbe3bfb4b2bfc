import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const FIREFOX_SETTING = "FIREFOX_PATH";

const NAMES = ["firefox-esr", "firefox", "firefox.exe"];

/** The Firefox named by the setting, or on PATH. */
export function systemFirefox(env = process.env) {
  const named = env[FIREFOX_SETTING];
  if (named && !existsSync(named)) throw new Error(`${FIREFOX_SETTING} names ${named}, and there is no such file.`);
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  return named || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

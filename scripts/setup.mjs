/** What `npm start`, `npm test` and `npm run bench` do first. It runs before anything is installed. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function quit(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a program in the project's root, in view of the user, and says whether it succeeded. */
export const succeeds = (program, args, options = {}) =>
  spawnSync(program, args, { cwd: ROOT, stdio: "inherit", ...options }).status === 0;

/** Runs the command of an installed package. Going through Node spares Windows a shell. */
export function tool(name, args, options) {
  const folder = join(ROOT, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return succeeds(process.execPath, [join(folder, Object.values(bin)[0]), ...args], options);
}

/** On Windows npm is a batch file, which only a shell can start. */
const npm = (words) => succeeds(`npm ${words}`, [], { shell: true });

function checkNode() {
  const least = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(least, "en", { numeric: true }) >= 0) return;
  quit(
    `Descent Lab needs Node ${least} or later, and this is ${process.versions.node}. Get it from https://nodejs.org.`,
  );
}

/** Installs the packages, unless they were last installed from this very lockfile. */
export function install() {
  checkNode();
  const stamp = join(ROOT, "node_modules", ".lockfile-hash");
  const hash = createHash("sha256")
    .update(readFileSync(join(ROOT, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  console.log("Installing packages...");
  // No package needs its install script, and ours would build a second time.
  if (!npm("install --no-save --include=dev --ignore-scripts --no-audit --no-fund")) {
    quit("The packages could not be installed; npm gave the cause above.");
  }
  writeFileSync(stamp, hash);
}

export function build() {
  console.log("Building...");
  if (!npm("run --silent build")) quit("The build failed; the cause is above.");
}

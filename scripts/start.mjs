/** `npm start`: installs, builds, serves and opens the lab. Arguments go to `descent-lab serve`. */
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { build, install, ROOT } from "./setup.mjs";

/** The program that opens an address on this desktop, if there is a desktop. */
function opener({ BROWSER, CI, DISPLAY, WAYLAND_DISPLAY }) {
  if (BROWSER) return BROWSER === "none" ? undefined : BROWSER;
  if (CI) return undefined;
  if (process.platform === "darwin") return "open";
  if (process.platform === "win32") return "explorer.exe";
  return DISPLAY || WAYLAND_DISPLAY ? "xdg-open" : undefined;
}

function open(address) {
  const byHand = () => console.log("Open that address in a browser.");
  const program = opener(process.env);
  if (program) spawn(program, [address], { stdio: "ignore", detached: true }).on("error", byHand).unref();
  else byHand();
}

install();
build();
const server = spawn(process.execPath, ["dist/node/cli.js", "serve", ...process.argv.slice(2)], {
  cwd: ROOT,
  stdio: ["ignore", "pipe", "inherit"],
});
createInterface(server.stdout).on("line", (line) => {
  console.log(line);
  const address = /^Descent Lab is at (\S+)/.exec(line)?.[1];
  if (address) open(address);
});
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => server.kill());
server.on("exit", (code) => process.exit(code ?? 0));

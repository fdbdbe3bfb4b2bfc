#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { deflateRawSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.mjs";

const USAGE = `Takes a screenshot of the lab, and prints the page's errors.

node scripts/shot.mjs OUT.png [options]
  --base URL      where the lab is served (http://127.0.0.1:5173/, which is \`npm run dev\`)
  --g ID          open a gallery entry
  --hash TEXT     open any fragment, such as p=filled-function
  --e FILE.json   open an experiment file
  --position T    open it paused at this position of the transport
  --size WxH      the window (1440x900)
  --phone         a touch screen, 390 wide
  --dark          the dark theme
  --full          the whole page, and not only the window
  --settle MS     the wait after the lab stops being busy (400)`;

const PATIENCE = 30_000;
const FIRST_ENTRY = "momentum";

const text = { type: "string" };
const flag = { type: "boolean" };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...{ g: text, hash: text, e: text, position: text, phone: flag, dark: flag, full: flag, help: flag },
    base: { ...text, default: "http://127.0.0.1:5173/" },
    size: { ...text, default: "1440x900" },
    settle: { ...text, default: "400" },
  },
});

function fragment() {
  if (values.hash) return `#${values.hash.replace(/^#/, "")}`;
  if (!values.e && values.position === undefined) return values.g ? `#g=${values.g}` : "";
  const file = values.e ?? new URL(`../gallery/entries/${values.g ?? FIRST_ENTRY}.json`, import.meta.url);
  const document = JSON.parse(readFileSync(file, "utf8"));
  const experiment = document.experiment ?? document;
  if (values.position !== undefined) experiment.view = { ...experiment.view, position: Number(values.position) };
  return `#e=${deflateRawSync(JSON.stringify(experiment)).toString("base64url")}`;
}

async function shoot(browser, path) {
  const [width, height] = values.phone ? [390, 844] : values.size.split("x").map(Number);
  const page = await browser.newPage({
    viewport: { width, height },
    colorScheme: values.dark ? "dark" : "light",
    ...(values.phone && { isMobile: true, hasTouch: true, deviceScaleFactor: 2 }),
  });
  page.on("pageerror", (error) => console.error(`page error: ${error.stack ?? error.message}`));
  page.on("console", (message) => message.type() === "error" && console.error(`console error: ${message.text()}`));
  await page.goto(values.base + fragment());
  try {
    await page.waitForSelector('main[aria-busy="false"]', { timeout: PATIENCE });
  } catch {
    console.error(`The lab had not settled after ${PATIENCE / 1000} s, so the picture shows it as it was.`);
    process.exitCode = 1;
  }
  await page.evaluate(() => document.fonts.ready);
  await page.waitForTimeout(Number(values.settle));
  await page.screenshot({ path, fullPage: values.full });
  console.log(path);
}

if (values.help || positionals.length !== 1) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}
const browser = await chromium.launch(launchOptions());
try {
  await shoot(browser, positionals[0]);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await browser.close();
}

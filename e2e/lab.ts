/** What the browser tests share: opening an experiment, waiting for it, and finding things by their names. */
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

export const linkTo = (experiment: object) =>
  `./#e=${deflateRawSync(JSON.stringify(experiment)).toString("base64url")}`;

export const experimentIn = (address: string) =>
  JSON.parse(inflateRawSync(Buffer.from(address.split("#e=")[1], "base64url")).toString());

export class Lab {
  readonly page: Page;
  readonly objective: Locator;
  readonly results: Locator;
  readonly position: Locator;
  readonly alert: Locator;

  constructor(page: Page) {
    this.page = page;
    this.objective = page.getByRole("textbox", { name: "Objective" });
    this.results = page.getByRole("table", { name: "Results" }).getByRole("row");
    this.position = page.getByRole("slider", { name: "Position" });
    this.alert = page.getByRole("alert");
  }

  /** Opens a gallery entry by its id, or an experiment. */
  async open(what: string | object) {
    await this.page.goto(typeof what === "string" ? `./#g=${what}` : linkTo(what));
    await this.settled();
  }

  settled(timeout = 90_000) {
    return expect(this.page.getByRole("main")).toHaveAttribute("aria-busy", "false", { timeout });
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  figure(name: string | RegExp) {
    return this.page.getByRole("figure", { name });
  }

  /** The experiment in the address bar, once the page has caught up. */
  async linked() {
    await this.settled();
    return experimentIn(this.page.url());
  }

  async drag(handle: Locator, across: number, down: number) {
    const box = await handle.boundingBox();
    if (!box) throw new Error("The handle is not on screen.");
    const [left, top] = [box.x + box.width / 2, box.y + box.height / 2];
    await this.page.mouse.move(left, top);
    await this.page.mouse.down();
    await this.page.mouse.move(left + across, top + down, { steps: 5 });
    await this.page.mouse.up();
  }

  /** Neither the text nor any drawing's attributes hold a number that is not one. */
  async expectNoNaN() {
    expect(await this.page.locator("#root").innerHTML()).not.toMatch(/NaN|Infinity|undefined/);
  }
}

/** A test with a `lab`, which fails if the page throws. */
export const test = base.extend<{ lab: Lab }>({
  lab: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(new Lab(page));
    expect(errors).toEqual([]);
  },
});

export { expect };

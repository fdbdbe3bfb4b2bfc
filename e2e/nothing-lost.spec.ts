import { expect, type Lab, test } from "./lab.ts";

const BOWL = {
  title: "Bowl",
  problem: { kind: "minimize", objective: "x^2 + 4y^2", start: [2, 1] },
  runs: [{ method: "heavy-ball", params: { step: 0.1, momentum: 0.5 } }],
  view: { position: 0 },
};

async function save(lab: Lab, name: string) {
  await lab.button("Export").click();
  await lab.page.getByRole("textbox", { name: "Name", exact: true }).fill(name);
  await lab.button("Save in this browser").click();
}

test("a drag is one step to undo, and so is a run of typing", async ({ lab, page }) => {
  await lab.open(BOWL);
  await expect(lab.button("Undo")).toBeDisabled();
  const momentum = page.getByRole("slider", { name: "Momentum" });
  await lab.drag(momentum, -25, 0);
  const dragged = await momentum.inputValue();
  await lab.objective.press("End");
  await lab.objective.pressSequentially(" + 2x");
  await expect(lab.results.first()).toContainText(/at \([-−]1, /);

  await lab.button("Undo").click();
  await expect(lab.objective).toHaveValue("x^2 + 4y^2");
  await expect(momentum).toHaveValue(dragged);
  await page.keyboard.press("Control+z");
  await expect(momentum).toHaveAttribute("aria-valuetext", "0.5");
  await expect(lab.button("Undo")).toBeDisabled();
  await expect(lab.results.first()).toContainText("at (0, 0)");
  await page.keyboard.press("Control+Shift+z");
  await lab.button("Redo").click();
  await expect(lab.objective).toHaveValue("x^2 + 4y^2 + 2x");

  await page.getByRole("textbox", { name: "Title" }).pressSequentially("A");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await expect(page.getByRole("textbox", { name: "Title" })).toHaveValue("Bowl");
  await expect(momentum).toHaveValue(dragged);
});

test("a saved experiment outlasts a reload, and can be renamed, deleted and brought back", async ({ lab, page }) => {
  await lab.open(BOWL);
  await save(lab, "<b>Monday</b>");
  await expect(page.getByRole("status")).toContainText("Saved");
  await page.goto("./#g=saddle");
  await page.reload();
  await lab.button("Gallery").click();
  await lab.button("Rename <b>Monday</b>").click();
  await page.getByRole("textbox", { name: "New name" }).fill("Tuesday");
  await page.keyboard.press("Enter");
  await lab.button("Delete Tuesday").click();
  const tile = page.getByRole("button", { name: /^Tuesday/ });
  await expect(tile).toHaveCount(0);
  await lab.button("Bring it back").click();
  await tile.click();
  await expect(lab.objective).toHaveValue("x^2 + 4y^2");
});

test("full storage gets a message, and what was saved stays", async ({ lab, page }) => {
  await lab.open(BOWL);
  await save(lab, "First");
  await expect(page.getByRole("status")).toContainText("Saved");
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await lab.button("Save in this browser").click();
  await expect(lab.alert).toContainText("storage is full");
  await page.keyboard.press("Escape");
  await lab.button("Gallery").click();
  await expect(page.getByRole("button", { name: /^First/ })).toHaveCount(1);
});

test("the lab starts with all storage blocked, and says so when asked to save", async ({ lab, page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("", "SecurityError");
        },
      });
  });
  await lab.open(BOWL);
  await lab.button("Dark theme").click();
  await save(lab, "Kept?");
  await expect(lab.alert).toContainText("storage is blocked");
  await expect(lab.objective).toHaveValue("x^2 + 4y^2");
});

test("Forward returns to an edit that the address had not caught up with", async ({ lab, page }) => {
  await lab.open("saddle");
  await lab.open(BOWL);
  await page.getByRole("textbox", { name: "Title" }).focus();
  await page.evaluate(() => {
    for (const text of ["1", "2", "3"]) document.execCommand("insertText", false, text);
    history.back();
  });
  await expect(lab.objective).toHaveValue(/y\^4/);
  await page.goForward();
  await expect(page.getByRole("textbox", { name: "Title" })).toHaveValue(/123/);
});

test("an experiment too large for a link survives Back, Forward and a reload", async ({ lab, page }) => {
  await lab.open("saddle");
  await lab.button("Gallery").click();
  const points = Array.from({ length: 50_000 }, (_, i) => [Math.sin(i), Math.cos(2 * i), Math.sin(3 * i)]);
  const file = JSON.stringify({
    problem: { kind: "enclose", points },
    runs: [{ method: "enclosing-cylinder" }],
    stop: { iterations: 1 },
  });
  await page
    .getByLabel(/open a saved file/)
    .setInputFiles({ name: "large.json", mimeType: "application/json", buffer: Buffer.from(file) });
  await expect(lab.alert).toContainText("too much data for a link");
  const title = page.getByRole("textbox", { name: "Title" });
  await title.fill("Edited");
  await page.goBack();
  await expect(lab.objective).toHaveValue(/y\^4/);
  await page.goForward();
  await expect(title).toHaveValue("Edited");
  await page.reload();
  await expect(title).toHaveValue("Edited");
});

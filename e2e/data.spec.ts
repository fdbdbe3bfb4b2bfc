import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { workbookOf } from "../core/data/workbook.testing.ts";
import { expect, test } from "./lab.ts";

async function drop(page: Page, name: string, contents: Uint8Array | string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, packed]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(packed), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    },
    [name, Buffer.from(contents).toString("base64")],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

const coefficients = (page: Page) => page.getByRole("table", { name: "Coefficients" }).getByRole("row");

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("a dropped file is previewed and fitted, and its link keeps the names", async ({ lab, page }) => {
  await lab.open("momentum");
  // Preis = 2.5 Fläche - 4 Alter + 10.
  const text = "Wohnungen\r\nOrt;Preis;Fläche;Alter\r\nA;8,5;1;1\r\nB;7;2;2\r\nC;13,5;3;1\r\nD;0;4;5\r\n";
  await drop(page, "flats.json", Buffer.from(text, "latin1"));
  await expect(page.getByRole("status")).toContainText("4 rows and 4 columns, read as text split by semicolons");
  await expect(page.getByRole("checkbox", { name: "Ort" })).not.toBeChecked();
  await page.getByRole("combobox", { name: "Target" }).selectOption("Preis");
  await lab.button("Fit").click();
  const wanted = [/Fläche2\.5$/, /Alter[-−]4$/, /intercept10$/];
  await expect(coefficients(page)).toHaveText(wanted);
  await expect(lab.figure("The fit on the data")).toBeVisible();
  await lab.settled();
  await page.reload();
  await expect(coefficients(page)).toHaveText(wanted);
  await lab.expectNoNaN();
});

test("a workbook with two words for labels gives the log odds", async ({ lab, page }) => {
  await lab.open("momentum");
  const rows = [
    [0, "yes"],
    [0, "no"],
    [0, "no"],
    [1, "yes"],
    [1, "yes"],
    [1, "no"],
  ];
  await drop(page, "trial.csv", workbookOf([["dose", "cured"], ...rows]));
  await lab.button("Fit").click();
  await expect(coefficients(page)).toHaveText([/dose1\.386/, /intercept[-−]0\.693/]);
});

test("a gap in pasted cells is named, and its column can be left out", async ({ lab, page }) => {
  await lab.open("momentum");
  await lab.button("Fit your data…").click();
  await page.getByRole("textbox", { name: "Cells" }).evaluate((box) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "a\tb\ty\n1\t5\t3\n2\t\t5\n3\t1\t7\n");
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(lab.alert).toContainText('Row 3, column 2 ("b"): the value is missing');
  await expect(lab.button("Fit")).toBeDisabled();
  await page.getByRole("checkbox", { name: "b", exact: true }).uncheck();
  await lab.button("Fit").click();
  await expect(coefficients(page)).toHaveText([/a2$/, /intercept1$/]);
});

test("data too large for a link is offered as a file, which opens again", async ({ lab, page }) => {
  await lab.open("momentum");
  const rows = Array.from(
    { length: 50_000 },
    (_, i) => `${Math.sin(i)},${Math.cos(i)},${3 * Math.sin(i) - Math.cos(i) + 2}`,
  );
  await drop(page, "large.csv", `s,c,y\n${rows.join("\n")}`);
  await lab.button("Fit").click();
  const wanted = [/s3$/, /c[-−]1$/, /intercept2$/];
  await expect(coefficients(page)).toHaveText(wanted, { timeout: 30_000 });
  await lab.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("too much data for a link");
  const [saved] = await Promise.all([page.waitForEvent("download"), lab.button("Save as a file").click()]);
  await page.reload();
  await lab.settled();
  await drop(page, "large.json", readFileSync(await saved.path()));
  await expect(coefficients(page)).toHaveText(wanted, { timeout: 30_000 });
});

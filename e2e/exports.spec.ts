import { readFileSync } from "node:fs";
import { expect, type Lab, test } from "./lab.ts";

const WORDS = '=1+1 </text><script>alert("x")</script>';
const EXPERIMENT = {
  title: "Two steps",
  problem: { kind: "minimize", objective: "x^2 + 4y^2", start: [2, 1] },
  runs: [{ method: "gradient-descent", label: `${WORDS}\u0001`, params: { step: 0.1 } }],
  stop: { iterations: 2 },
  view: { position: 1 },
};

async function exported({ page }: Lab, name: string | RegExp) {
  const coming = page.waitForEvent("download");
  await page.getByRole("button", { name }).click();
  const file = await coming;
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

test("a figure is an SVG that stands alone, and a PNG that looks like the page", async ({ lab, page, context }) => {
  await lab.open(EXPERIMENT);
  const onPage = await lab.figure("Trajectory").screenshot({ scale: "css" });
  await lab.button("Export").click();
  const svg = await exported(lab, "SVG");
  expect(svg.name).toBe("two-steps-trajectory.svg");
  const outside = await context.newPage();
  await outside.goto(`data:image/svg+xml;base64,${svg.bytes.toString("base64")}`);
  await expect(outside.locator("script, parsererror, foreignObject")).toHaveCount(0);
  expect(await outside.locator("text").allTextContents()).toEqual(
    expect.arrayContaining(["Trajectory", "start", WORDS]),
  );
  expect(svg.bytes.toString()).not.toMatch(/var\(--|url\((?!data:|#)/);

  const png = await exported(lab, "PNG");
  const difference = await page.evaluate(
    async (files) => {
      const [seen, made] = await Promise.all(
        files.map((bytes) =>
          createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0))])),
        ),
      );
      const [a, b] = [seen, made].map((picture, i) => {
        const sheet = new OffscreenCanvas(seen.width, seen.height).getContext("2d");
        sheet?.drawImage(picture, 0, 0, picture.width / (i ? 3 : 1), picture.height / (i ? 3 : 1));
        return sheet?.getImageData(0, 0, seen.width, seen.height).data ?? new Uint8ClampedArray();
      });
      return a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;
    },
    [onPage, png.bytes].map((bytes) => bytes.toString("base64")),
  );
  // The mean over all channels, out of 255.
  expect(difference).toBeLessThan(3);
});

test("a table keeps its rows and the frames of its cells", async ({ lab, page }) => {
  await lab.open({
    problem: { preset: "lattice-rastrigin", dimension: 3 },
    runs: [{ method: "filled-function" }],
    view: { position: 1e6 },
  });
  await lab.button("Export").click();
  await page.getByRole("combobox", { name: "Figure" }).selectOption("Minimisers visited");
  const svg = (await exported(lab, "SVG")).bytes.toString();
  expect(svg).toContain(">none so far</text>");
  expect(svg).toMatch(/<rect [^>]*fill="none" stroke="rgb\(26, 33, 48\)"/);
});

test("a GIF has its frames, can be cancelled, and leaves the transport where it was", async ({ lab, page }) => {
  await lab.open(EXPERIMENT);
  await lab.button("Export").click();
  const names: string[] = [];
  page.on("download", (file) => names.push(file.suggestedFilename()));
  await lab.button("Animated GIF").evaluate(async (button: HTMLElement) => {
    button.click();
    await new Promise((resolve) => setTimeout(resolve));
    if (button.textContent === "Cancel" && document.querySelector("progress")) button.click();
  });
  const { bytes } = await exported(lab, "Animated GIF");
  expect(bytes.toString("latin1", 0, 6)).toBe("GIF89a");
  const frames = await page.evaluate(
    async (data) => {
      const decoder = new ImageDecoder({ data: new Uint8Array(data), type: "image/gif" });
      await decoder.tracks.ready;
      await decoder.completed;
      return decoder.tracks.selectedTrack?.frameCount;
    },
    [...bytes],
  );
  expect(frames).toBe(17);
  expect(names).toEqual(["two-steps-trajectory.gif"]);
  await page.keyboard.press("Escape");
  await expect(lab.position).toHaveValue("1");
});

test("the traces hold each iterate, and a label is no formula", async ({ lab }) => {
  await lab.open({ ...EXPERIMENT, runs: [{ ...EXPERIMENT.runs[0], label: "=1+1" }] });
  await lab.button("Export").click();
  const [head, ...rows] = (await exported(lab, /The traces/)).bytes
    .toString()
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const column = (name: string) => rows.map((row) => row[head.indexOf(name)]);
  expect(column("label")).toEqual(["'=1+1", "'=1+1", "'=1+1"]);
  expect(column("x1").map(Number)).toEqual([2, 1.6, 1.28].map((x) => expect.closeTo(x, 12)));
  expect(Number(column("value")[0])).toBe(8);
});

test("a paper's BibTeX is in Export and on its page", async ({ lab, page }) => {
  await lab.open("lattice-rastrigin");
  await lab.button("Export").click();
  await page.getByText(/^BibTeX: A New Nonparametric/).click();
  expect((await exported(lab, "Download")).bytes.toString()).toContain(
    "author = {S. Ma and Y. Gao and B. Zhang and W. Zuo}",
  );
  await page.keyboard.press("Escape");
  await page.goto("./#p=projective-splitting");
  await page.getByText("BibTeX", { exact: true }).click();
  await expect(page.locator("pre")).toContainText("@misc{projective-splitting,");
  await expect(page.locator("pre")).not.toContainText("year");
});

/** Pictures to restore, after Fierro, Maulén and Peypouquet, and after Penton Machado. */
import { pictureOption } from "../../images/packed.ts";
import { inChannels, type Picture, painted, psnr, resized } from "../../images/picture.ts";
import { THREE_SHAPES, TWO_SHAPES, testCard } from "../../images/test-card.ts";
import { blurMap } from "../../linalg/image-maps.ts";
import { toArray, zeros } from "../../linalg/vector.ts";
import { numberParam, type Values } from "../../params.ts";
import { seededRandom } from "../../random.ts";
import type { CompositeSpec } from "../composite.ts";
import { type Built, definePreset, type Preset, type SuggestedRun } from "../preset.ts";
import { distinct, seedOption } from "./generated.ts";

const shared = { kind: "composite", group: "Images" } as const;
const STAND_IN = "The picture is generated, or your own, and is not the paper's.";

const sizeOption = (usual: number, end: number, most: number) =>
  numberParam({
    label: "Size",
    help: "The pixels along the longer side.",
    default: usual,
    whole: true,
    least: 4,
    most,
    range: [16, end],
  });

const noiseOption = (usual: number) =>
  numberParam({
    label: "Noise",
    help: "The deviation of the noise on each level, where white is 1.",
    default: usual,
    least: 0,
    most: 10,
    ...(usual > 0 ? { range: [1e-4, 0.2], scale: "log" } : { range: [0, 0.2] }),
  });

const weightOption = (usual: number, help: string) =>
  numberParam({
    label: "Weight",
    symbol: "w",
    help,
    default: usual,
    least: 0,
    range: [usual / 100, usual * 100],
    scale: "log",
  });

const blurOptions = (size: number, blur: number, weight: number) => ({
  picture: pictureOption,
  size: sizeOption(size, 256, 1000),
  blur: numberParam({
    label: "Blur",
    help: "The blur's deviation in pixels. It reaches that far each way, rounded up.",
    default: blur,
    above: 0,
    most: 100,
    range: [0.5, 8],
  }),
  noise: noiseOption(1e-3),
  weight: weightOption(weight, "The weight of the total variation. More of it gives flatter patches and less noise."),
  seed: seedOption,
});

function restoring(original: Picture, damaged: number[], terms: Omit<CompositeSpec, "kind">): Built<CompositeSpec> {
  const { levels, ...shape } = original;
  return {
    problem: { kind: "composite", ...terms },
    truth: { point: toArray(levels), scores: (x) => ({ psnr: psnr(x, levels) }) },
    image: { ...shape, damaged },
  };
}

function blurred(scene: typeof TWO_SHAPES, options: Values<ReturnType<typeof blurOptions>>) {
  const { picture, size, blur: deviation, noise, seed } = options;
  const original = picture ? resized(inChannels(picture, 1), size) : testCard(scene, size, 1);
  const { rows, columns, levels } = original;
  const blur = { type: "blur", rows, columns, size: 2 * Math.ceil(deviation) + 1, deviation } as const;
  const seen = zeros(levels.length);
  blurMap(rows, columns, blur.size, deviation).apply(levels, seen);
  const { normal } = seededRandom(seed);
  const b = toArray(seen.map((level) => level + noise * normal()));
  return { original, b, blur, gradient: { type: "gradient", rows, columns } as const };
}

const plainAndInertial = (run: SuggestedRun, inertia: number | string): SuggestedRun[] => [
  { ...run, label: "Plain" },
  { ...run, label: "Inertial", params: { ...run.params, inertia } },
];

const tvDeblurring = definePreset({
  ...shared,
  id: "tv-deblurring",
  name: "Deblurring",
  note: `Undo a Gaussian blur, with the l1 norm of the gradient to keep edges sharp. ${STAND_IN}`,
  options: blurOptions(64, 4, 1e-4),
  runs: plainAndInertial(
    { method: "primal-dual", params: { step: 10, stopRule: "relative-change" }, stop: { tolerance: 1e-5 } },
    0.2,
  ),
  build(options) {
    const { original, b, blur, gradient } = blurred(THREE_SHAPES, options);
    return restoring(original, b, {
      blocks: [
        { function: { type: "least-squares", b }, K: blur },
        { function: { type: "l1", weight: options.weight }, K: gradient },
      ],
    });
  },
});

const projectiveDeblurring = definePreset({
  ...shared,
  id: "projective-deblurring",
  name: "Deblurring, isotropic",
  note: `Undo a Gaussian blur, with the gradient's length at each pixel as the penalty. ${STAND_IN}`,
  options: blurOptions(32, 2, 1e-3),
  runs: plainAndInertial(
    {
      method: "projective-splitting",
      params: { relativeError: 0.2588, relaxation: 1.519, coupling: 1 },
      stop: { iterations: 1500 },
    },
    0.1,
  ),
  build(options) {
    const { original, b, blur, gradient } = blurred(TWO_SHAPES, options);
    return restoring(original, b, {
      smooth: { type: "least-squares", A: blur, b },
      second: { type: "group-l1", weight: options.weight, parts: 2 },
      K: gradient,
    });
  },
});

const inpainting = definePreset({
  ...shared,
  id: "inpainting",
  name: "Inpainting",
  note: `Fill in erased pixels, asking for low rank of the colour channels both stacked and side by side. ${STAND_IN}`,
  options: {
    picture: pictureOption,
    size: sizeOption(32, 96, 512),
    erased: numberParam({
      label: "Erased",
      help: "The share of the pixels that are lost, in all three channels.",
      default: 0.5,
      least: 0,
      most: 1,
      range: [0, 0.95],
    }),
    noise: noiseOption(0),
    weight: weightOption(0.1, "The weight of each nuclear norm. A larger picture needs more."),
    seed: seedOption,
  },
  runs: plainAndInertial(
    { method: "three-operator", params: { step: 1, stopRule: "relative-change" }, stop: { tolerance: 1e-3 } },
    "0.2358*(1-1/(k+1))",
  ),
  build({ picture, size, erased, noise, weight, seed }) {
    const original = picture ? resized(inChannels(picture, 3), size) : testCard(THREE_SHAPES, size, 3);
    const { rows, columns, levels } = original;
    const random = seededRandom(seed);
    const lost = new Set(distinct(random, Math.round(erased * rows * columns), rows * columns));
    const keep = toArray(painted(original, (row, column) => Number(!lost.has(row * columns + column))).levels);
    const b = keep.map((kept, at) => kept && levels[at] + noise * random.normal());
    return restoring(original, b, {
      smooth: { type: "least-squares", A: { type: "mask", keep }, b },
      first: { type: "nuclear-norm", rows: 3 * rows, columns, weight },
      second: { type: "nuclear-norm", rows, columns: 3 * columns, weight },
    });
  },
});

export const imagePresets: readonly Preset[] = [tvDeblurring, projectiveDeblurring, inpainting];

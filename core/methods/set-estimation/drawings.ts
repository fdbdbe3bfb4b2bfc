/** The worst cases as pictures in the plane. */
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import type { EpismoothRun } from "../../analysis/sets/epismooth.ts";
import type { FrankWolfeRun } from "../../analysis/sets/frank-wolfe-replay.ts";
import { hullOutline } from "../../analysis/sets/hull.ts";
import type { Walk } from "../../analysis/sets/hyperplanes.ts";
import type { ProjectionRun } from "../../analysis/sets/projections.ts";
import { roundedMax } from "../../functions/rounded-max.ts";
import { dot, norm, shifted, toArray, type Vector } from "../../linalg/vector.ts";
import { arrow, cloud, ellipse, type Mark, path, point, polygon, type Tone } from "../scene.ts";
import type { Drawing } from "./family.ts";

const at = (a: number, b: number): Vector => Float64Array.of(a, b);
const times = (unit: number) => (x: Vector) => x.map((entry) => entry * unit);
const ORIGIN = at(0, 0);

const disc = (centre: Vector, radius: number, tone: Tone, label?: string): Mark =>
  ellipse(centre, [at(radius, 0), at(0, radius)], { tone, label });

/** Onto the plane through the origin that shows these points best. */
function shadowOn(points: readonly Vector[], unit: number): (x: Vector) => Vector {
  const { rightSingularVectors } = new SingularValueDecomposition(new Matrix(points.map(toArray)), {
    autoTranspose: true,
  });
  const axes = rightSingularVectors
    .transpose()
    .to2DArray()
    .map((axis) => Float64Array.from(axis));
  return (x) => at(unit * dot(x, axes[0]), axes[1] ? unit * dot(x, axes[1]) : 0);
}

export function drawFrankWolfe({ setting, cores, iterates, vertices }: FrankWolfeRun, diameter: number): Drawing {
  const flat = shadowOn([...iterates, ...vertices, ...cores.map(({ centre }) => centre)], diameter);
  const discs = cores.map(({ centre, radius }) => ({ centre: flat(centre), radius: diameter * radius }));
  const outline = hullOutline(
    discs,
    setting.gamma < Infinity ? diameter / setting.gamma : Infinity,
    diameter * setting.r,
  );
  const [xs, zs] = [iterates.map(flat), vertices.map(flat)];
  return {
    title: "The worst instance found",
    caption:
      "The shadow of its set on a plane. The oracle's vertices lie far from the minimiser, and pull the iterates away.",
    axes: ["first principal axis", "second principal axis"],
    ground: [
      polygon(outline, { tone: "muted" }),
      point(ORIGIN, { label: "minimiser", tone: "ink", hollow: true }),
      point(xs[0], { label: "start", tone: "ink" }),
    ],
    steps: zs.map((z, k) => [
      cloud(zs.slice(0, k + 1), { tone: "gradient", hollow: true }),
      path([xs[k], z], { tone: "gradient", dashed: true, label: "vertex" }),
      path(xs.slice(0, k + 2)),
      cloud(xs.slice(1, k + 2), { label: `step ${k + 1}` }),
    ]),
    frame: [...outline, ...xs],
  };
}

export function drawProjections(run: ProjectionRun, radius: number, depth: number): Drawing {
  const isWedge = run.centre.length === 2;
  const flat = isWedge ? times(radius) : shadowOn([...run.path, run.centre], radius);
  const [xs, centre] = [run.path.map(flat), flat(run.centre)];
  const halfPlanes = (isWedge ? run.sets : []).map(({ A: [[a, b]] }) => {
    const [along, inward] = [at(-9 * radius * b, 9 * radius * a), at(-9 * radius * a, -9 * radius * b)];
    return polygon([along, shifted(inward, 1, along), shifted(inward, -1, along), shifted(ORIGIN, -1, along)], {
      tone: "muted",
    });
  });
  return {
    title: isWedge ? "The wedge" : "The worst instance found",
    caption: "The two sets share a ball. The smaller it is, the thinner their wedge can be, and the slower the zigzag.",
    axes: ["x", "y"],
    ground: [
      ...halfPlanes,
      disc(centre, depth, "good"),
      point(centre, { label: "shared ball", tone: "good" }),
      point(xs[0], { label: "start", tone: "ink" }),
      point(ORIGIN, { label: "nearest common point", tone: "ink", hollow: true }),
    ],
    steps: xs.slice(2).map((x, k) => [path(xs.slice(1, k + 3)), point(x)]),
    frame: [...xs, shifted(centre, -depth, at(1, 1)), shifted(centre, depth, at(1, 1))],
  };
}

export function drawWalk({ points, normals }: Walk, ball: number): Drawing {
  const xs = points.map(times(ball));
  const reach = Math.max(...xs.map(norm));
  return {
    title: "The longest walk",
    caption:
      "The oracle gives the least helpful line that still cuts the point off. Yet the circle through the point shrinks.",
    axes: ["x", "y"],
    ground: [disc(ORIGIN, ball, "good", "the set"), point(xs[0], { label: "start", tone: "ink" })],
    steps: xs.map((x, k) => {
      const along = at(-normals[k][1], normals[k][0]);
      return [
        disc(ORIGIN, norm(x), "muted"),
        path([shifted(x, -2 * reach, along), shifted(x, 2 * reach, along)], { tone: "gradient", dashed: true }),
        arrow(x, shifted(x, -ball, normals[k]), { tone: "gradient" }),
        path(xs.slice(0, k + 1)),
        cloud(xs.slice(0, k + 1), { label: `step ${k}` }),
      ];
    }),
    frame: [at(-reach, -reach), at(reach, reach)],
  };
}

const SECTION_POINTS = 81;

export function drawEpismooth({ name, objective, iterates, directions, values }: EpismoothRun, L: number): Drawing {
  const radius = norm(iterates[0]);
  const way = times(1 / radius)(iterates[0]);
  const f = roundedMax(objective, "").bind(way.length);
  const reach = name === "ball-pen" ? 1 : 1.3 * Math.max(...iterates.map(norm));
  const graph = Array.from({ length: SECTION_POINTS }, (_, i) => {
    const along = -reach * Math.cos((Math.PI * i) / (SECTION_POINTS - 1));
    return at(along / L, f.value(times(along)(way)) / L);
  });
  const visits = iterates.map((x, k) => at(dot(x, way) / L, values[k] / L));
  const centres = directions.map((b, k) =>
    shifted(visits[k], 1 / L, at(-dot(b, way), Math.sqrt(Math.max(0, 1 - dot(b, b))))),
  );
  return {
    title: name ? `The ${name} function` : "The worst function found",
    caption: `A ball of radius $1/L$ rolls inside the epigraph. ${name ? "Each step heads for the point under its centre." : "This is the section through the start; the iterates may leave it."}`,
    axes: ["towards the start", "f − f*"],
    ground: [path(graph, { tone: "ink" })],
    steps: visits.map((visit, k) => [
      disc(centres[k], 1 / L, "gradient"),
      path([visit, centres[k]], { tone: "gradient", dashed: true }),
      cloud(visits.slice(0, k + 1), { label: k === 0 ? "start" : `step ${k}` }),
    ]),
    frame: [...graph, ...(radius > 0.3 ? centres : [])],
  };
}

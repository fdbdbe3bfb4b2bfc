import { expect, test } from "vitest";
import { zeros } from "../linalg/vector.ts";
import { whenLoaded } from "../loading.ts";
import { setOf } from "../sets/sets.testing.ts";
import { outlineOf } from "./outline.ts";
import { coordinatePlane } from "./plane.ts";

const outline = (spec, size = 2) =>
  whenLoaded(() => outlineOf(setOf(spec, size), coordinatePlane(zeros(size), 0, 1), zeros(size)));

test("a polygon comes out as its corners alone, anticlockwise", async () => {
  const vertices = [
    [1, 0],
    [0, 0],
    [2, 0],
    [1, 1],
    [2, 1],
    [0, 3],
  ];
  expect(await outline({ type: "polytope", vertices })).toEqual([
    [0, 0],
    [2, 0],
    [2, 1],
    [0, 3],
  ]);
});

test("a simplex is a segment in the plane, and casts a triangle from more variables", async () => {
  expect(await outline({ type: "simplex" })).toEqual([
    [0, 1],
    [1, 0],
  ]);
  expect(await outline({ type: "simplex" }, 5)).toEqual([
    [0, 0],
    [1, 0],
    [0, 1],
  ]);
});

test("a disc has nearly its area", async () => {
  const ring = await outline({ type: "lp-ball", p: 2 });
  const area = ring.reduce((sum, [a, b], j) => sum + (ring.at(j - 1)[0] * b - a * ring.at(j - 1)[1]) / 2, 0);
  expect(area).toBeCloseTo(Math.PI, 2);
});

test("an unbounded polygon keeps its one corner and runs far out", async () => {
  const ring = await outline({ type: "polytope", lower: [-1, -2] });
  expect(ring.filter((corner) => Math.hypot(...corner) < 100)).toEqual([[-1, -2]]);
});

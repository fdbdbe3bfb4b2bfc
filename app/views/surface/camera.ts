import { OrthographicCamera, Vector3 } from "three";
import type { Point } from "../../plot/area.ts";
import type { Size } from "../../plot/use-size.ts";
import type { Angles } from "../global/use-turning.ts";
import type { Place } from "./ground.ts";

/** In pixels, for the numbers on the axes. */
const ROOM = { left: 42, right: 14, up: 26 };

/** Looks at the middle of the ground's box, from far enough that all of it shows. */
export function cameraFor({ width, height }: Size, { turn, tilt }: Angles): OrthographicCamera {
  const [around, above] = [turn, Math.min(Math.max(tilt, 0), 89.9)].map((degrees) => (degrees * Math.PI) / 180);
  const breadth = Math.abs(Math.cos(around)) + Math.abs(Math.sin(around));
  const depth = breadth * Math.sin(above) + 0.5 * Math.cos(above);
  const unit = Math.max(1, Math.min((width - ROOM.left - ROOM.right) / 2 / breadth, (height / 2 - ROOM.up) / depth));
  const [right, top, aside] = [width, height, ROOM.left - ROOM.right].map((pixels) => pixels / 2 / unit);
  const camera = new OrthographicCamera(-right - aside, right - aside, top, -top, 1, 7);
  camera.up.set(0, 0, 1);
  const level = 4 * Math.cos(above);
  camera.position.set(-level * Math.sin(around), -level * Math.cos(around), 0.5 + 4 * Math.sin(above));
  camera.lookAt(0, 0, 0.5);
  camera.updateMatrixWorld();
  return camera;
}

export function pixelsFor(camera: OrthographicCamera, { width, height }: Size, place: Place): Point {
  const { x, y } = new Vector3(...place).project(camera);
  return [((1 + x) * width) / 2, ((1 - y) * height) / 2];
}

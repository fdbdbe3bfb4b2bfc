/** The ground as a lit mesh with contour lines, which is blue where it is under water. */
import { BufferAttribute, BufferGeometry, Color, DoubleSide, Mesh, ShaderMaterial } from "three";
import type { Palette } from "../../plot/palette.ts";
import { across, type Ground } from "./ground.ts";

const vertexShader = `
attribute float barred;
varying float height, veil;
varying vec3 facing;
void main() {
  height = position.z;
  veil = barred;
  facing = normalMatrix * normal;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}`;

const fragmentShader = `
uniform vec3 low, high, water, forbidden;
uniform float level;
varying float height, veil;
varying vec3 facing;
void main() {
  vec3 colour = mix(low, high, height);
  if (veil > 0.5) colour = mix(colour, forbidden, 0.25);
  else if (height < level) colour = mix(colour, water, 0.75);
  float bands = 14.0 * height;
  float line = 1.0 - min(1.0, abs(fract(bands) - 0.5) / max(fwidth(bands), 1e-5));
  float light = abs(dot(normalize(facing), normalize(vec3(-0.5, 0.65, 0.6))));
  gl_FragColor = vec4(colour * (0.64 + 0.32 * light) * (1.0 - 0.16 * line), 1.0);
}`;

function geometryOf({ xs, ys, heights, barred }: Ground): BufferGeometry {
  const columns = xs.length;
  const positions = new Float32Array(3 * heights.length);
  const corners: number[] = [];
  for (let at = 0; at < heights.length; at++) {
    const [i, j] = [at % columns, Math.floor(at / columns)];
    positions.set([across(xs, xs[i]), across(ys, ys[j]), heights[at] || 0], 3 * at);
    if (i === 0 || j === 0) continue;
    const first = at - columns - 1;
    for (const triangle of [
      [first, first + 1, at],
      [first, at, at - 1],
    ])
      if (triangle.every((corner) => !Number.isNaN(heights[corner]))) corners.push(...triangle);
  }
  const geometry = new BufferGeometry().setIndex(corners);
  geometry.setAttribute("position", new BufferAttribute(positions, 3));
  geometry.setAttribute("barred", new BufferAttribute(barred, 1));
  geometry.computeVertexNormals();
  return geometry;
}

export function landOf(ground: Ground, palette: Palette, dark: boolean): Mesh<BufferGeometry, ShaderMaterial> {
  const [low, high] = [palette["ground-low"], dark ? palette.muted : palette["ground-high"]];
  // The shader mixes the stylesheet's colours as they are written.
  const colour = (name: string) => ({ value: new Color(name).convertLinearToSRGB() });
  const uniforms = {
    low: colour(low),
    high: colour(high),
    water: colour(palette.water),
    forbidden: colour(palette.bad),
    level: { value: -1 },
  };
  // Pushed back a little, so that a path on the ground is not half buried in it.
  const offset = { polygonOffset: true, polygonOffsetFactor: 3, polygonOffsetUnits: 4 };
  return new Mesh(
    geometryOf(ground),
    new ShaderMaterial({ vertexShader, fragmentShader, uniforms, side: DoubleSide, ...offset }),
  );
}

/** The surface's scene. It owns all that is on the GPU, and frees each part when it is replaced. */
import { bisectRight } from "d3";
import {
  type BufferGeometry,
  type Camera,
  type Material,
  Mesh,
  MeshBasicMaterial,
  PlaneGeometry,
  Scene,
  WebGLRenderer,
} from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import type { Palette } from "../../plot/palette.ts";
import type { Size } from "../../plot/use-size.ts";
import type { Draped, Ground } from "./ground.ts";
import { landOf } from "./land.ts";

export interface Path extends Draped {
  readonly colour: string;
}

export interface Shot {
  readonly camera: Camera;
  readonly size: Size;
  readonly ratio: number;
  /** The fractional row that each path has reached. */
  readonly reached: readonly number[];
  /** The water's height. There is none below 0. */
  readonly level: number;
}

type Part = Mesh<BufferGeometry, Material>;

function lineOf({ ends, colour }: Path, linewidth: number, opacity: number, depthTest: boolean): LineSegments2 {
  const material = new LineMaterial({
    color: colour,
    linewidth,
    opacity,
    transparent: true,
    depthTest,
    depthWrite: false,
  });
  return Object.assign(new LineSegments2(new LineSegmentsGeometry().setPositions(ends), material), {
    renderOrder: 1,
    frustumCulled: false,
  });
}

export class Diorama {
  // The drawing is kept, so that an export can copy it.
  private readonly renderer = new WebGLRenderer({ antialias: true, alpha: true, preserveDrawingBuffer: true });
  private readonly scene = new Scene();
  private readonly water = new Mesh(
    new PlaneGeometry(2, 2),
    new MeshBasicMaterial({ transparent: true, opacity: 0.4, depthWrite: false }),
  );
  private land: ReturnType<typeof landOf> | undefined;
  private paths: { rows: Path["rows"]; whole: LineSegments2; sofar: LineSegments2[] }[] = [];
  private shot: Shot | undefined;

  constructor(host: HTMLElement) {
    const canvas = this.renderer.domElement;
    canvas.className = "layer";
    canvas.addEventListener("webglcontextrestored", () => this.shot && this.draw(this.shot));
    host.append(canvas);
    this.scene.add(this.water);
  }

  setGround(ground: Ground, palette: Palette, dark: boolean): void {
    if (this.land) this.free(this.land);
    this.land = landOf(ground, palette, dark);
    this.water.material.color.set(palette.water);
    this.scene.add(this.land);
  }

  /** Each is faint as a whole and strong as far as it has got. Behind a hill, that part shows at half strength. */
  setPaths(paths: readonly Path[]): void {
    for (const { whole, sofar } of this.paths) this.free(whole, ...sofar);
    this.paths = paths.map((path) => ({
      rows: path.rows,
      whole: lineOf(path, 1.1, 0.2, false),
      sofar: [lineOf(path, 1.8, 0.45, false), lineOf(path, 2.8, 1, true)],
    }));
    for (const { rows, whole, sofar } of this.paths) if (rows.length > 0) this.scene.add(whole, ...sofar);
  }

  draw(shot: Shot): void {
    const { camera, size, ratio, reached, level } = shot;
    if (size !== this.shot?.size || ratio !== this.shot.ratio) {
      this.renderer.setPixelRatio(ratio);
      this.renderer.setSize(size.width, size.height);
    }
    this.shot = shot;
    for (const [i, { rows, sofar }] of this.paths.entries())
      for (const line of sofar) line.geometry.instanceCount = bisectRight(rows, reached[i]);
    // Above all feasible ground, no level surface parts what is lower from the rest: the dye alone shows it.
    this.water.visible = level > 0 && level <= 1;
    this.water.position.z = Math.max(0, level);
    if (this.land) this.land.material.uniforms.level.value = Math.max(-1, level);
    this.renderer.render(this.scene, camera);
  }

  dispose(): void {
    this.setPaths([]);
    this.free(this.water, ...(this.land ? [this.land] : []));
    this.renderer.dispose();
    this.renderer.forceContextLoss();
    this.renderer.domElement.remove();
  }

  private free(...parts: Part[]): void {
    for (const part of parts) {
      part.removeFromParent();
      part.geometry.dispose();
      part.material.dispose();
    }
  }
}

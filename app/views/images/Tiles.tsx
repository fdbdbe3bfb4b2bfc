/** Pictures side by side, each under its name. */
import { type CSSProperties, type ReactNode, useLayoutEffect, useRef } from "react";
import { placeOf, psnr, type Shape } from "../../../core/images/picture.ts";
import { Swatch } from "../../plot/Marker.tsx";
import "./images.css";

export interface Tile {
  readonly name: string;
  readonly levels: ArrayLike<number>;
  /** For a run's picture: which run, and after how many steps. */
  readonly run?: number;
  readonly tick?: number;
}

/** An error of a tenth is then black or white. */
export const ERROR_GAIN = 5;

interface CanvasProps extends Tile {
  readonly shape: Shape;
  /** If given, the difference from it is drawn, about a middle grey. */
  readonly against: ArrayLike<number> | undefined;
}

function PictureCanvas({ name, levels, shape, against }: CanvasProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const { rows, columns, channels } = shape;
    const image = new ImageData(columns, rows);
    for (let row = 0, to = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, to += 4) {
        for (let colour = 0; colour < 3; colour++) {
          const at = placeOf(shape, row, colour % channels, column);
          image.data[to + colour] = 255 * (against ? 0.5 + ERROR_GAIN * (levels[at] - against[at]) : levels[at]);
        }
        image.data[to + 3] = 255;
      }
    }
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [levels, shape, against]);
  return <canvas ref={canvas} width={shape.columns} height={shape.rows} role="img" aria-label={name} />;
}

function scoreOf({ levels, tick }: Tile, { rows, columns }: Shape, original: Tile["levels"] | undefined): string {
  if (levels === original) return `${columns} × ${rows} pixels`;
  const decibels = original ? psnr(levels, original) : NaN;
  const parts = [Number.isFinite(decibels) && `${decibels.toFixed(1)} dB`, tick !== undefined && `step ${tick}`];
  return parts.filter(Boolean).join(" at ");
}

interface Props {
  readonly tiles: readonly Tile[];
  readonly shape: Shape;
  readonly original: ArrayLike<number> | undefined;
  readonly errors?: boolean;
}

export function Tiles({ tiles, shape, original, errors }: Props): ReactNode {
  return (
    <div className="image-tiles" style={{ "--aspect": shape.columns / shape.rows } as CSSProperties}>
      {tiles.map((tile) => (
        <div className="image-tile" key={tile.run ?? tile.name}>
          <strong>
            {tile.run !== undefined && <Swatch run={tile.run} />} {tile.name}
          </strong>
          <PictureCanvas {...tile} shape={shape} against={errors && tile.levels !== original ? original : undefined} />
          <span>{scoreOf(tile, shape, original)}</span>
        </div>
      ))}
    </div>
  );
}

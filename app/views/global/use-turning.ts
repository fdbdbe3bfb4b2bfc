import { type ComponentProps, useRef } from "react";
import type { Point } from "../../plot/area.ts";
import { usePaneSetting } from "../../state/lab.ts";

/** In degrees. */
export interface Angles {
  readonly turn: number;
  readonly tilt: number;
}

const DEGREES_A_PIXEL = 0.5;
const KEY_DEGREES = 10;
const KEYS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The angles that a solid is seen from, kept in the link, and the props of a button that turns it by drag or by key. */
export function useTurning(usual: Angles, leastTilt = -90): [Angles, ComponentProps<"button">] {
  const [turn, setTurn] = usePaneSetting<number>("turn", usual.turn);
  const [tilt, setTilt] = usePaneSetting<number>("tilt", usual.tilt);
  /** The angles that the pointer would give at the corner of the screen. */
  const anchor = useRef<Point>(undefined);
  function lookFrom(across: number, down: number): void {
    setTurn(Math.round(across) % 360);
    setTilt(Math.round(Math.min(Math.max(down, leastTilt), 90)));
  }
  return [
    { turn, tilt },
    {
      onPointerDown({ currentTarget, pointerId, clientX, clientY }) {
        currentTarget.setPointerCapture(pointerId);
        anchor.current = [turn - DEGREES_A_PIXEL * clientX, tilt - DEGREES_A_PIXEL * clientY];
      },
      onPointerMove({ clientX, clientY }) {
        const from = anchor.current;
        if (from) lookFrom(from[0] + DEGREES_A_PIXEL * clientX, from[1] + DEGREES_A_PIXEL * clientY);
      },
      onLostPointerCapture() {
        anchor.current = undefined;
      },
      onKeyDown(event) {
        const way = KEYS[event.key];
        if (!way) return;
        event.preventDefault();
        lookFrom(turn + KEY_DEGREES * way[0], tilt + KEY_DEGREES * way[1]);
      },
    },
  ];
}

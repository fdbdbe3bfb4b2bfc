/** Which lesson is open. The rest of the lessons' code is loaded when one is. */
import { create } from "zustand";
import type { Lesson } from "../../core/lessons/lesson.ts";
import type { Place } from "../../core/lessons/link.ts";
import { useLab } from "../state/lab.ts";
import { setPending } from "../state/pending.ts";

interface Route {
  readonly open?: { readonly lesson: Lesson; readonly place: Place };
  /** The address to show, from the moment that a lesson is asked for until it is left. */
  readonly address?: () => string;
  /** Whether the dialog for making a lesson is open. */
  readonly making?: boolean;
}

export const useLesson = create<Route>(() => ({}));

export const lessonAddress = (): string | undefined => useLesson.getState().address?.();

export function leaveLesson(): void {
  useLesson.setState({ open: undefined, address: undefined });
  setPending("lesson", false);
}

useLab.subscribe((now, before) => now.opened !== before.opened && leaveLesson());

export async function followLesson(hash: string): Promise<void> {
  const address = (): string => hash;
  const wanted = (): boolean => useLesson.getState().address === address;
  useLesson.setState({ address });
  setPending("lesson", true);
  try {
    await (await import("./open.ts")).openLesson(hash, wanted);
  } catch (error) {
    if (!wanted()) return;
    leaveLesson();
    throw error;
  }
}

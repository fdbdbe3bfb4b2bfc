import { create } from "zustand";

/** The id of the paper whose page is on show in place of the lab. */
export const usePaperRoute = create<{ readonly paper: string | undefined }>(() => ({ paper: undefined }));

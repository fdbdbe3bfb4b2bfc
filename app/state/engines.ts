import { Engine } from "../../workers/engine.ts";

/** Runs have a worker to themselves, so that a long one never holds up a picture. */
export const runEngine = new Engine();
export const pictureEngine = new Engine();

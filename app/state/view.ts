import * as z from "zod/mini";
import { legendFields } from "../../core/data/legend.ts";
import type { Experiment } from "../../core/experiment/experiment.ts";

/** A field that a link has wrong is dropped. A view never changes a result, so it is not worth a refusal. */
const lenient = <T extends z.ZodMiniType>(field: T) => z.catch(z.optional(field), undefined);
const index = z.int().check(z.gte(0));
const drawable = (low: number, high: number): boolean => low < high && Number.isFinite(high - low);

export const viewFields = z.object({
  /** For an experiment with a sweep: whether that is on show, or the runs themselves. */
  mode: lenient(z.enum(["run", "sweep"])),
  /** The transport's position. An experiment that has one opens paused there. */
  position: lenient(z.number().check(z.gte(0))),
  /** The run whose steps are spelt out, from 0. */
  focus: lenient(index),
  /** Left, right, bottom and top of the map. */
  window: lenient(
    z
      .tuple([z.number(), z.number(), z.number(), z.number()])
      .check(z.refine((w) => drawable(w[0], w[1]) && drawable(w[2], w[3]))),
  ),
  /** The two coordinates of a slice, from 1, or the trajectory's principal plane. */
  plane: lenient(z.union([z.literal("principal"), z.tuple([index, index])])),
  /** Two constants of the objective that are a point of the plane, which can then be dragged. */
  centre: lenient(z.tuple([z.string(), z.string()])),
  /** What the convergence plot shows, and against what. */
  measure: lenient(z.enum(["gap", "value", "residual"])),
  against: lenient(z.enum(["iteration", "cost", "seconds"])),
  /** Dashed curves for a sweep along one axis, each a formula in that axis's value x. `beyond` shades and names what lies below one. */
  references: lenient(
    z
      .array(
        z.object({ label: z.string(), beyond: z.optional(z.string()), formula: z.string().check(z.maxLength(300)) }),
      )
      .check(z.maxLength(8)),
  ),
  /** For a question: the experiment that it was asked from, and which of its runs it is about. */
  origin: lenient(z.object({ experiment: z.unknown(), run: index })),
  /** For a fit to a table: what its variables stand for. */
  data: lenient(legendFields),
  /** The paper that it comes from, by its id, and the changes that bring it to that paper's size, by their paths. */
  paper: lenient(z.string()),
  larger: lenient(
    z.object({ label: z.string(), reduced: z.optional(z.boolean()), set: z.record(z.string(), z.unknown()) }),
  ),
  /** Whether it is shown on a projector or in another site's frame. */
  layout: lenient(z.enum(["projector", "embed"])),
  /** There, and in a lesson: the panes on show by their titles, the projector's one, and the sliders by their paths. */
  only: lenient(z.array(z.string())),
  pane: lenient(z.string()),
  controls: lenient(z.array(z.string())),
  /** The switches of particular panes, by name. */
  panes: lenient(z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]))),
});

export type View = z.infer<typeof viewFields>;

export const readView = (experiment: Experiment): View => viewFields.parse(experiment.view ?? {});

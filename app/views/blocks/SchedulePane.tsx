import type { ReactNode } from "react";
import { type BlockLists, LAZY_PERIOD, SCHEDULE_NAMES } from "../../../core/methods/block-frank-wolfe/params.ts";
import { Select } from "../../controls/Select.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { editParams, useLab } from "../../state/lab.ts";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import { Brush } from "./Brush.tsx";
import { Dial } from "./Dial.tsx";
import { listsOf, resized } from "./painting.ts";
import { Raster } from "./Raster.tsx";
import { useSurvey } from "./use-survey.ts";

interface Props {
  readonly outcome: Outcome;
  readonly run: RunOutcome;
  readonly wide?: boolean;
  readonly low?: boolean;
}

const PAINTED = "painted";
const CHOICES = Object.entries({ ...SCHEDULE_NAMES, [PAINTED]: "Painted" });

export function SchedulePane({ outcome, run, wide, low }: Props): ReactNode {
  const survey = useSurvey(run);
  // As it is being edited, so that one stroke builds on the last before the run has caught up.
  const given = useLab(({ experiment }) => experiment.runs[run.index]?.params);
  const { schedule, period } = run.plan.values;
  const written = given?.schedule ?? schedule;
  const sound = Array.isArray(written) && written.length > 0 && written.every(Array.isArray) ? written : schedule;
  const lists = survey?.turns.length ? listsOf(sound, survey) : undefined;
  const choose = (chosen: string | BlockLists | undefined): void =>
    editParams(run.index, { schedule: chosen, period: undefined, blockSize: undefined });

  const tools = (
    <>
      {Array.isArray(sound) && (
        <Dial name="Cycle" value={sound.length} range={[1, 24]} whole onChange={(n) => choose(resized(sound, n))} />
      )}
      {sound === "lazy" && (
        <Dial
          name="Period"
          value={Number(period ?? LAZY_PERIOD)}
          range={[1, 50]}
          whole
          onChange={(value) => editParams(run.index, { period: value })}
        />
      )}
      <Select
        name="Kind of schedule"
        value={Array.isArray(sound) ? PAINTED : String(sound)}
        options={CHOICES}
        onChange={(name) => choose(name === PAINTED ? lists : name)}
      />
    </>
  );
  const whose = outcome.runs.length > 1 ? `${run.plan.name.replaceAll("$", "")}: a` : "A";
  return (
    <Pane
      title="Schedule"
      caption={`${whose} shaded block moves. Click or drag to paint.`}
      tools={tools}
      wide={wide}
      low={low}
    >
      {survey && lists ? (
        <Raster outcome={outcome} survey={survey} run={run.index}>
          <Brush survey={survey} lists={lists} onPaint={choose} />
        </Raster>
      ) : (
        <Blank>{run.result ? "The run could not begin. The results say why." : "It is drawn when the run ends."}</Blank>
      )}
    </Pane>
  );
}

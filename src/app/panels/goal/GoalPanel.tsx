import { estimateColumns, sideBySide } from '../../../core/spreadsheet.ts';
import { type Goal, type Sought, seekGoal } from '../../../core/studies/goal.ts';
import { SCAN_POINTS } from '../../../core/studies/goalSearch.ts';
import { type Span, spanObjection, spreadValues } from '../../../core/studies/sweepRange.ts';
import { LineChart } from '../../ui/charts/LineChart.tsx';
import type { Datum } from '../../ui/charts/marks.tsx';
import { NumberField } from '../../ui/fields/NumberField.tsx';
import type { Study } from '../../workers/studyEndpoints.ts';
import { createChoices } from '../study/choices.ts';
import { knobsOf, turnKnobs, withKnobs } from '../study/knobs.ts';
import { solvePoints } from '../study/points.ts';
import { chosenOf, datumOf, type ResultChoice, resultChoices } from '../study/resultChoices.ts';
import { SpanFields, useSpans } from '../study/SpanFields.tsx';
import { Check, Chooser, StudySettings } from '../study/StudyControls.tsx';
import { Note, StudyFrame } from '../study/StudyFrame.tsx';
import { keyApartFrom } from '../study/studyKey.ts';
import { studyTab } from '../study/studyTab.tsx';
import { useAnswer } from '../study/useAnswer.ts';
import { Findings } from './Findings.tsx';

type Aim = 'target' | 'least' | 'greatest';

const AIMS = [
  { id: 'target', label: 'equal to' },
  { id: 'least', label: 'least' },
  { id: 'greatest', label: 'greatest' },
];

const useChoices = createChoices({
  knob: '',
  result: '',
  aim: 'target' as Aim,
  target: undefined as number | undefined,
  log: false,
});
const choose = useChoices.setState;

interface Answer extends Sought {
  /** What it is about, apart from numbers. */
  shape: string;
  goal: Goal;
  data: Map<number, Datum>;
}

/** With no goal, it seeks a round target that lies well inside the result's range. */
async function seek(
  study: Study,
  name: string,
  span: Span,
  result: ResultChoice,
  given: Goal | undefined,
  signal: AbortSignal,
) {
  const data = new Map<number, Datum>();
  const evaluate = async (xs: number[]) => {
    const points = await solvePoints(
      study,
      xs.map((x) => new Map([[name, x]])),
      signal,
    );
    for (const [index, x] of xs.entries()) data.set(x, datumOf(points[index], result));
    return xs.map((x) => data.get(x)?.value);
  };
  const goal = given ?? { target: roundMiddle(await evaluate(spreadValues(span, SCAN_POINTS))) };
  return { ...(await seekGoal(evaluate, span, goal)), goal, data };
}

function roundMiddle(values: (number | undefined)[]): number {
  const sorted = values.filter((value): value is number => Number.isFinite(value)).sort((a, b) => a - b);
  const middle = sorted[sorted.length >> 1] ?? 0;
  const rounded = [1, 2, 3, 4].map((digits) => Number(middle.toPrecision(digits)));
  return rounded.find((value) => value > sorted[0] && value < sorted[sorted.length - 1]) ?? rounded[3];
}

export const GoalPanel = studyTab(function GoalStudy({ study: { net, question } }) {
  const { aim, target, log, ...choices } = useChoices();
  const allKnobs = knobsOf(net);
  const knobs = chosenOf(allKnobs, [choices.knob]);
  const [knob] = knobs;
  const [span] = useSpans(knobs);
  const allResults = resultChoices(net);
  const [result] = chosenOf(allResults, [choices.result]);
  const goal = aim === 'target' ? (target === undefined ? undefined : { target }) : { best: aim };
  const objection = knob && spanObjection(knob.name, span);

  const study = { net: withKnobs(net, knobs), question };
  const shape = JSON.stringify([knob?.id, result.id, aim, span?.log]);
  const key = !knob || objection ? undefined : keyApartFrom(study, [knob.name]) + shape + JSON.stringify([span, goal]);
  const { answer, ...standing } = useAnswer<Answer>(key, async ({ signal }) => ({
    ...(await seek(study, knob.name, span, result, goal, signal)),
    shape,
  }));
  if (!knob) return <Note>Add a parameter, and ask here which value it needs.</Note>;

  const found = answer?.shape === shape ? answer : undefined;
  const level = found && 'target' in found.goal ? found.goal.target : undefined;
  const xs = found?.samples.map(({ x }) => x) ?? [];
  const data = xs.map((x) => found?.data.get(x) ?? {});
  const label = `${result.label} against ${knob.name}`;
  return (
    <StudyFrame
      {...{ standing, objection }}
      fileName={label}
      question={
        <>
          Which
          <Chooser
            label="Parameter to find"
            options={allKnobs.map(({ id, name }) => ({ id, label: name }))}
            value={knob.id}
            onChange={(id) => choose({ knob: id })}
          />
          makes
          <Chooser
            label="Result"
            options={allResults}
            value={result.id}
            onChange={(id) => choose({ result: id, target: undefined })}
          />
          <Chooser label="Aim" options={AIMS} value={aim} onChange={(id) => choose({ aim: id as Aim })} />
          {aim === 'target' && (
            <NumberField
              label="Target"
              value={target}
              placeholder={String(level ?? '')}
              onChange={(value) => choose({ target: value })}
              onClear={() => choose({ target: undefined })}
            />
          )}
          ?
        </>
      }
      settings={
        <StudySettings label="Range">
          <SpanFields knob={knob} span={span} />
          <Check label="Logarithmic result" checked={log} onChange={(checked) => choose({ log: checked })} />
        </StudySettings>
      }
      chart={
        found && (
          <LineChart
            {...{ label, xs }}
            x={{ ...span, title: knob.name }}
            y={{ title: result.label, log }}
            series={[{ label: result.label, data }]}
            level={level === undefined ? undefined : { label: 'target', y: level }}
            marks={[
              { shape: 'present', label: 'present', x: knob.value },
              ...found.findings.flatMap(({ at }) =>
                at.map(({ x }) => ({ shape: 'found' as const, label: 'answer', x })),
              ),
            ]}
            pickHint={`Click to set ${knob.name}`}
            onPick={(index) => turnKnobs(knobs, [Number(xs[index].toPrecision(7))])}
          />
        )
      }
      table={() => sideBySide([[knob.name], ...xs.map((x) => [x])], estimateColumns(result.label, data))}
      aside={found && <Findings {...{ ...found, knob, span }} isCurrent={standing.isCurrent} />}
    />
  );
});

import { estimateColumns, sideBySide } from '../../../core/output/columns.ts';
import { spanObjection } from '../../../core/studies/sweep/sweepRange.ts';
import { createChoices } from '../../store/choices.ts';
import { LineChart } from '../../ui/charts/LineChart.tsx';
import { NumberField } from '../../ui/fields/NumberField.tsx';
import { keyApartFrom } from '../asking/studyKey.ts';
import { useAnswer } from '../asking/useAnswer.ts';
import { knobsOf, turnKnobs, withKnobs } from '../frame/knobs.ts';
import { chosenOf, resultChoices } from '../frame/resultChoices.ts';
import { SpanFields, useSpans } from '../frame/SpanFields.tsx';
import { Check, Chooser, StudySettings } from '../frame/StudyControls.tsx';
import { Note, StudyFrame } from '../frame/StudyFrame.tsx';
import { studyTab } from '../frame/studyTab.tsx';
import { Findings } from './Findings.tsx';
import { type Answer, seek } from './seek.ts';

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

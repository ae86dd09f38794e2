import { SCAN_POINTS } from '../../../core/studies/goal/goalSearch.ts';
import { countObjection, spanObjection, spreadValues } from '../../../core/studies/sweep/sweepRange.ts';
import { counted, listNames } from '../../../core/text.ts';
import { MethodSelect } from '../../panels/methods/MethodSelect.tsx';
import { NumberField } from '../../ui/fields/NumberField.tsx';
import { KIND_LABELS } from '../../ui/numbers/kinds.ts';
import { keyApartFrom } from '../asking/studyKey.ts';
import { useAnswer } from '../asking/useAnswer.ts';
import { knobsOf, withKnobs } from '../frame/knobs.ts';
import { chosenOf, datumOf, type ResultChoice, resultChoices } from '../frame/resultChoices.ts';
import { SpanFields, useSpans } from '../frame/SpanFields.tsx';
import { Check, Chooser, ResultsChooser, StudySettings } from '../frame/StudyControls.tsx';
import { Note, StudyFrame } from '../frame/StudyFrame.tsx';
import { studyTab } from '../frame/studyTab.tsx';
import { useSweepChoices } from './choices.ts';
import { SweepChart } from './SweepChart.tsx';
import { type Swept, sweepPoints, sweptTable } from './sweepPoints.ts';
import { useBand } from './useBand.ts';

/** Along each axis of a heat map. They are every other point of the curve. */
const MAP_POINTS = (SCAN_POINTS + 1) / 2;

const choose = useSweepChoices.setState;

export const SweepPanel = studyTab(function Sweep({ study: { net, question } }) {
  const choices = useSweepChoices();
  const allKnobs = knobsOf(net);
  const across = chosenOf(allKnobs, [choices.x]);
  const others = allKnobs.filter((knob) => knob !== across[0]);
  const knobs = [...across, ...chosenOf(others, [choices.y], [])];
  const names = knobs.map(({ name }) => name);
  const allResults = resultChoices(net);
  const results = chosenOf(allResults, choices.results).slice(0, knobs[1] && 1);
  const spans = useSpans(knobs);
  const count = choices.points ?? (knobs[1] ? MAP_POINTS : SCAN_POINTS);
  const objection =
    spans.map((span, axis) => spanObjection(names[axis], span)).find(Boolean) ??
    countObjection(
      spans.reduce((all, { from, to, whole }) => all * Math.min(count, whole ? Math.floor(to - from) + 1 : count), 1),
    );

  const study = { net: withKnobs(net, knobs), question };
  const key =
    objection || !knobs.length ? undefined : keyApartFrom(study, names) + JSON.stringify([spans, count, names]);
  const { answer, ...standing } = useAnswer<Swept & { shape: string }>(key, async ({ signal, onProgress }, show) => {
    const axes = spans.map((span, axis) => ({ name: names[axis], values: spreadValues(span, count) }));
    const total = axes.reduce((all, { values }) => all * values.length, 1);
    const swept = await sweepPoints(study, knobs, axes, signal, (some) => {
      onProgress?.({ stage: 'Sweeping', fraction: some.points.size / total });
      show({ ...some, shape });
    });
    return { ...swept, shape };
  });
  // An earlier answer is worth showing dimmed only along the same axes.
  const shape = JSON.stringify([names, spans.map(({ log }) => log)]);
  const swept = answer?.shape === shape ? answer : undefined;
  const isWhole = standing.isCurrent && !standing.running;
  const band = useBand(study, knobs, results, choices.band ? swept : undefined, isWhole ? key : undefined);
  if (!knobs.length) return <Note>Add a parameter, and its effect will show here.</Note>;

  const label = `${listNames(results.map((result) => result.label))} against ${listNames(names)}`;
  const log = choices.log ?? (!!knobs[1] && !!swept && spansDecades(swept, results[0]));
  const options = (list: typeof knobs) => list.map(({ id, name }) => ({ id, label: name }));
  return (
    <StudyFrame
      {...{ standing, objection }}
      fileName={label}
      question={
        <>
          {knobs[1] ? (
            <Chooser
              label="Result"
              options={allResults}
              value={results[0].id}
              onChange={(id) => choose({ results: [id] })}
            />
          ) : (
            <ResultsChooser options={allResults} chosen={results} onChange={(ids) => choose({ results: ids })} />
          )}
          against
          <Chooser
            label="Parameter to sweep"
            options={options(allKnobs)}
            value={knobs[0].id}
            onChange={(x) => choose({ x })}
          />
          and
          <Chooser
            label="Second parameter"
            options={[{ id: '', label: 'nothing else' }, ...options(others)]}
            value={knobs[1]?.id ?? ''}
            onChange={(y) => choose({ y, points: undefined })}
          />
        </>
      }
      settings={
        <StudySettings label="Range and method">
          {knobs.map((knob, axis) => (
            <SpanFields key={knob.id} knob={knob} span={spans[axis]} />
          ))}
          <div className="half">
            <span className="field-label">Points on an axis</span>
            <NumberField
              label="Points on an axis"
              value={choices.points}
              placeholder={String(count)}
              check={(points) =>
                Number.isInteger(points) && points > 1 ? undefined : 'Type a whole number, 2 or more.'
              }
              onChange={(points) => choose({ points })}
              onClear={() => choose({ points: undefined })}
            />
          </div>
          <div className="half">
            <span className="field-label">Method, as in Results</span>
            <MethodSelect label="Method" />
          </div>
          {!knobs[1] && (
            <Check label="Bounds as a band" checked={choices.band} onChange={(checked) => choose({ band: checked })} />
          )}
          <Check label="Logarithmic results" checked={log} onChange={(checked) => choose({ log: checked })} />
        </StudySettings>
      }
      chart={swept && <SweepChart {...{ label, net, swept, band, knobs, spans, results, log }} />}
      table={() => (swept ? sweptTable(swept, results) : [])}
      footer={swept && caveatsOf(swept, results)}
    />
  );
});

/** On an even scale, a few large values would leave the rest of a heat map in one shade. */
function spansDecades({ points }: Swept, result: ResultChoice): boolean {
  const values = [...points.values()].flatMap((point) => datumOf(point, result).value ?? []).sort((a, b) => a - b);
  return values[0] > 0 && values[values.length - 1] > 10 * values[values.length >> 1];
}

/** Says so when points are missing, or are not exact. */
function caveatsOf({ points }: Swept, results: ResultChoice[]) {
  const all = [...points.values()];
  const kinds = new Set(
    all.flatMap(({ solution }) => (solution && solution.kind !== 'exact' ? KIND_LABELS[solution.kind] : [])),
  );
  const reasons = all.flatMap((point) => results.map((result) => datumOf(point, result).reason).find(Boolean) ?? []);
  const gaps = reasons.length ? [`No number at ${counted(reasons.length, 'point')}: ${reasons[0]}`] : [];
  const text = [...kinds, ...gaps].join(' · ');
  return (
    text && (
      <span className="truncated" title={text}>
        {text}
      </span>
    )
  );
}

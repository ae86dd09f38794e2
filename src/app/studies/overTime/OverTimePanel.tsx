import { useMemo } from 'react';
import type { Solution } from '../../../core/methods/solution.ts';
import type { Net } from '../../../core/net/schema.ts';
import { estimateColumns, sideBySide } from '../../../core/output/columns.ts';
import { spreadValues } from '../../../core/studies/sweep/sweepRange.ts';
import { listNames } from '../../../core/text.ts';
import { ExplainButton } from '../../panels/explain/ExplainButton.tsx';
import { useOfferInstant } from '../../panels/explain/instant.ts';
import { createChoices } from '../../store/choices.ts';
import { usePaint } from '../../store/painting.ts';
import { useResults } from '../../store/results.ts';
import { LineChart } from '../../ui/charts/LineChart.tsx';
import { nearest } from '../../ui/charts/scales.ts';
import { NumberField } from '../../ui/fields/NumberField.tsx';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { formatShort } from '../../ui/numbers/formatShort.ts';
import { KIND_LABELS } from '../../ui/numbers/kinds.ts';
import { askPool } from '../../workers/studyPool.ts';
import { keyApartFrom, studyKey } from '../asking/studyKey.ts';
import { answerCache, useAnswer } from '../asking/useAnswer.ts';
import { axisTitleOf, chosenOf, datumOf, resultChoices } from '../frame/resultChoices.ts';
import { Check, ResultsChooser, StudySettings } from '../frame/StudyControls.tsx';
import { StudyFrame } from '../frame/StudyFrame.tsx';
import { studyTab } from '../frame/studyTab.tsx';
import { isPassage, passageMeasures } from './passages.ts';

const TIMES = 101;
/** A logarithmic time axis begins at this share of the horizon. */
const EARLIEST = 1e-10;
const FIRST_CURVES = 4;

interface Course {
  net: Net;
  times: number[];
  solutions: Solution[];
  log: boolean;
}

const useChoices = createChoices({
  results: [] as string[],
  horizon: undefined as number | undefined,
  cursor: undefined as number | undefined,
  logTime: false,
  log: false,
});
const choose = useChoices.setState;
const dismiss = () => choose({ cursor: undefined });
const horizons = answerCache<number>();
const courses = answerCache<Course>();

export const OverTimePanel = studyTab(function OverTime({ study: { net: own, question } }) {
  const choices = useChoices();
  const canDie = useResults(({ solution }) => !!solution?.timeToDeadlock);
  const net = { ...own, measures: [...own.measures, ...passageMeasures(own, canDie)] };
  const all = resultChoices(net);
  const passages = all.filter((_, index) => index < net.measures.length && isPassage(net.measures[index]));
  const defaults = passages.length ? passages : all.filter(({ kind }) => kind === 'place');
  const results = chosenOf(all, choices.results, defaults.slice(0, FIRST_CURVES));
  const study = { net, question };

  // The horizon does not follow the sliders, or the axis would jump while they move.
  const structure = keyApartFrom(
    study,
    net.parameters.map(({ name }) => name),
  );
  const settling = useAnswer(
    choices.horizon ? undefined : structure + JSON.stringify(results),
    async (asking) => (await askPool('settlingTime', { ...study, results }, asking)).answer,
    horizons,
  );
  const horizon = choices.horizon ?? (settling.isCurrent ? settling.answer : undefined);
  const { answer: course, ...standing } = useAnswer(
    horizon === undefined ? undefined : studyKey(study) + [horizon, choices.logTime],
    async (asking) => {
      const [log, to = 1] = [choices.logTime, horizon];
      const times = spreadValues({ from: log ? to * EARLIEST : 0, to, log }, TIMES);
      return { net, times, log, solutions: (await askPool('overTime', { ...study, times }, asking)).answer };
    },
    courses,
  );

  const at = course && choices.cursor !== undefined ? nearest(course.times, choices.cursor) : undefined;
  const [time, solution] = at === undefined ? [] : [course?.times[at], course?.solutions[at]];
  const { isCurrent } = standing;
  const title = `At time ${formatShort(time ?? 0)}`;
  usePaint(
    useMemo(
      () => solution && { title, detail: 'not the long run', solution, isCurrent, dismiss },
      [title, solution, isCurrent],
    ),
  );
  useOfferInstant(
    useMemo(
      () => (course && solution && time !== undefined ? { time, net: course.net, solution, isCurrent } : undefined),
      [course, time, solution, isCurrent],
    ),
  );

  const series = results.map((result) => ({
    label: result.label,
    data: course?.solutions.map((solution) => datumOf({ solution }, result)) ?? [],
  }));
  const label = `${listNames(
    results.map((result) => result.label),
    3,
  )} over time`;
  return (
    <StudyFrame
      standing={horizon === undefined ? { ...settling, isCurrent: !!settling.failure && settling.isCurrent } : standing}
      fileName={label}
      question={
        <>
          <ResultsChooser options={all} chosen={results} onChange={(ids) => choose({ results: ids })} />
          until time
          <NumberField
            label="Horizon"
            value={choices.horizon}
            placeholder={horizon === undefined ? '' : formatShort(horizon)}
            check={(until) => (until > 0 ? undefined : 'The horizon must be above 0.')}
            onChange={(until) => choose({ horizon: until })}
            onClear={() => choose({ horizon: undefined })}
          />
        </>
      }
      settings={
        <StudySettings label="Axes">
          <Check label="Logarithmic time" checked={choices.logTime} onChange={(logTime) => choose({ logTime })} />
          <Check label="Logarithmic results" checked={choices.log} onChange={(log) => choose({ log })} />
        </StudySettings>
      }
      chart={
        course && (
          <LineChart
            {...{ label, series }}
            x={{ title: 'time', log: course.log }}
            y={{ title: axisTitleOf(results), log: choices.log }}
            xs={course.times}
            marks={time === undefined ? [] : [{ shape: 'present', label: 'on the net', x: time }]}
            picksAlong
            pickHint="Drag to show an instant on the net"
            onPick={(index) => choose({ cursor: course.times[index] })}
          />
        )
      }
      table={() =>
        sideBySide(
          [['time'], ...(course?.times ?? []).map((instant) => [instant])],
          ...series.map((curve) => estimateColumns(curve.label, curve.data)),
        )
      }
      footer={
        solution ? (
          <div className="explain-instant" data-stale={!isCurrent || undefined}>
            {title}:
            {results.map(({ id, kind, name }) => (
              <span key={id}>
                {name} <EstimateValue estimate={datumOf({ solution }, { kind, name })} kind={solution.kind} />
                <ExplainButton {...{ kind, name }} isAtTime />
              </span>
            ))}
          </div>
        ) : (
          course && (
            <span className="truncated">
              {summaryOf(course)}
              <span className="study-hint"> · Drag along the chart to see and explain the net at that time</span>
            </span>
          )
        )
      }
    />
  );
});

function summaryOf({ solutions }: Course): string {
  const error = Math.max(...solutions.map(({ accuracy }) => accuracy ?? NaN), Number.EPSILON);
  const bound = Number.isNaN(error) ? '' : `, error below 1e${Math.ceil(Math.log10(error))}`;
  return KIND_LABELS[solutions[0].kind] + bound;
}

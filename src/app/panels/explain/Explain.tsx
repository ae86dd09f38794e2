import { ChevronLeft } from 'lucide-react';
import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { compileNet } from '../../../core/net/compile.ts';
import { toText } from '../../../core/net/expressions/write.ts';
import { measureOfTopic } from '../../../core/studies/explain/topic.ts';
import { useResults } from '../../store/results.ts';
import { Button } from '../../ui/Button.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { formatShort } from '../../ui/numbers/formatShort.ts';
import { useLights } from '../../ui/useLights.ts';
import { KIND_LABELS } from '../results/kinds.ts';
import { useStanding } from '../results/useStanding.ts';
import { type Explained, stopExplaining } from './explained.ts';
import { FormulaSection } from './FormulaSection.tsx';
import { useInstant } from './instant.ts';
import { STEPS } from './steps/list.ts';
import { subjectOf, titleOf } from './subject.ts';
import { nodesIn } from './terms.ts';
import './Explain.css';

const UNSURE = { settling: 'Not yet a result', stale: 'From before the last change' };

const takeFocus = (heading: HTMLElement | null) => {
  heading?.closest('.tab-panel')?.scrollTo(0, 0);
  heading?.focus({ preventScroll: true });
};

/** The long run of Results, or the instant that Over time shows on the net. */
function useAnswered(isAtTime = false) {
  const { solution, net, failure } = useResults(
    useShallow(({ solution, net, failure }) => ({ solution, net, failure })),
  );
  const standing = useStanding();
  const { instant } = useInstant();
  if (!isAtTime) return { solution, net, failure, standing, time: undefined };
  return { ...instant, failure: undefined, standing: instant?.isCurrent ? 'current' : 'stale' } as const;
}

/** The steps that gave one number. They follow edits and sliders as Results does. */
export function Explain({ result: explained }: { result: Explained }) {
  const { solution, net, failure, standing, time } = useAnswered(explained.isAtTime);
  const model = useMemo(() => net && compileNet(net).model, [net]);
  const subject = model && solution && subjectOf(explained, model, solution);
  // A curve of Over time may be of a measure that the open net lacks, so it is asked for by its expression.
  const curve =
    explained.isAtTime && explained.kind === 'measure' && net?.measures.find(({ name }) => name === explained.name);
  const topic = subject && { ...subject.topic, time, ...(curve && { expression: curve.expression }) };
  const measure = useMemo(() => model && topic && measureOfTopic(model, topic), [model, JSON.stringify(topic)]);
  const lights = useLights([
    ...(explained.kind === 'measure' ? [] : [explained.name]),
    ...(measure ? nodesIn(measure.expression) : []),
  ]);
  const estimate = subject?.estimate;
  const Steps = solution && STEPS.get(solution.method);
  const title = titleOf(explained) + (time === undefined ? '' : ` at time ${formatShort(time)}`);
  const hasSteps = !explained.aspect || !!estimate;
  const isStale = standing === 'stale' || standing === 'settling';

  return (
    <section
      className="explain"
      aria-label={`Explanation of ${explained.name}`}
      onKeyDown={({ key, currentTarget, target }) =>
        key === 'Escape' && currentTarget.contains(target as Node) && stopExplaining()
      }
    >
      <header {...lights}>
        <Button variant="link" onClick={stopExplaining}>
          <ChevronLeft size={14} aria-hidden />
          All results
        </Button>
        <div className="explain-result">
          <h2 tabIndex={-1} ref={takeFocus}>
            {title}
          </h2>
          <span data-stale={isStale || undefined}>
            {solution && <EstimateValue estimate={estimate} kind={solution.kind} />}
          </span>
        </div>
        {measure && topic?.kind === 'measure' && <code className="muted">{toText(measure.expression)}</code>}
        {solution && (
          <p className="muted">
            {isStale ? UNSURE[standing] : KIND_LABELS[solution.kind]}
            {standing === 'narrowing' && ', so far'}
            {solution.kind !== 'bounds' && solution.kind !== 'simulation' && solution.title && ` · ${solution.title}`}
          </p>
        )}
      </header>
      {failure && <p className="explain-warning">{failure.message}</p>}
      {!solution && !failure && (
        <p className="muted">
          {explained.isAtTime
            ? 'Drag along the chart of Over time to choose a time.'
            : 'There is no number to explain yet.'}
        </p>
      )}
      {solution && model && !measure && (
        <p className="explain-warning">{explained.name} is faulty, or no longer in the net.</p>
      )}
      {estimate?.reason && <p className="explain-warning">No number: {estimate.reason}</p>}
      {subject?.meaning && <p>{subject.meaning}</p>}
      {measure && !hasSteps && <p className="explain-warning">This method gives no such number here.</p>}
      {measure && topic && time === undefined && !subject.isNumeric && <FormulaSection topic={topic} />}
      {Steps && model && measure && topic && hasSteps && (
        <ol className="explain-steps" aria-label="Steps" data-stale={isStale || undefined}>
          <ErrorBoundary key={solution.method} name="The steps">
            {explained.aspect && estimate ? (
              <Steps
                {...{ model, measure, topic }}
                solution={{ ...solution, measures: new Map([[measure.name, estimate]]) }}
                result={{ kind: 'measure', name: measure.name }}
              />
            ) : (
              <Steps {...{ solution, model, measure, topic }} result={explained} />
            )}
          </ErrorBoundary>
        </ol>
      )}
    </section>
  );
}

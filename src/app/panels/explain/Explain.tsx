import { ChevronLeft } from 'lucide-react';
import { useEffect } from 'react';
import { nodesIn } from '../../../core/net/expressions/nodesIn.ts';
import { toText } from '../../../core/net/expressions/write.ts';
import { select } from '../../store/selection.ts';
import { Button } from '../../ui/Button.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { formatShort } from '../../ui/numbers/formatShort.ts';
import { KIND_LABELS } from '../../ui/numbers/kinds.ts';
import { useLights } from '../../ui/useLights.ts';
import { type Explained, stopExplaining } from './explained.ts';
import { FormulaSection } from './FormulaSection.tsx';
import { STEPS } from './steps/list.ts';
import { titleOf } from './subject.ts';
import { useSubject } from './useSubject.ts';
import './Explain.css';

const UNSURE = { settling: 'Not yet a result', stale: 'From before the last change' };

const takeFocus = (heading: HTMLElement | null) => {
  heading?.closest('.tab-panel')?.scrollTo(0, 0);
  heading?.focus({ preventScroll: true });
};

/** The steps that gave one number. They follow edits and sliders as Results does. */
export function Explain({ result: explained }: { result: Explained }) {
  const { solution, failure, standing, time, estimate, meaning, isNumeric, steps } = useSubject(explained);
  // The properties would take half of the panel.
  useEffect(() => select(), []);
  const lights = useLights([
    ...(explained.kind === 'measure' ? [] : [explained.name]),
    ...(steps ? nodesIn(steps.measure.expression) : []),
  ]);
  const Steps = solution && STEPS.get(solution.method);
  const title = titleOf(explained) + (time === undefined ? '' : ` at time ${formatShort(time)}`);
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
        {steps?.topic.kind === 'measure' && <code className="muted">{toText(steps.measure.expression)}</code>}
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
      {solution && !steps && (
        <p className="explain-warning">
          {explained.aspect ? 'There is no such number now.' : `${explained.name} is faulty, or no longer in the net.`}
        </p>
      )}
      {estimate?.reason && <p className="explain-warning">No number: {estimate.reason}</p>}
      {meaning && <p>{meaning}</p>}
      {steps && time === undefined && !isNumeric && <FormulaSection topic={steps.topic} />}
      {Steps && steps && (
        <ol className="explain-steps" aria-label="Steps" data-stale={isStale || undefined}>
          <ErrorBoundary key={solution.method} name="The steps">
            <Steps {...steps} />
          </ErrorBoundary>
        </ol>
      )}
    </section>
  );
}

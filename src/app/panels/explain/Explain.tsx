import { ChevronLeft } from 'lucide-react';
import { useMemo } from 'react';
import { measureOf } from '../../../core/methods/measures.ts';
import { estimateOf, type ResultRef } from '../../../core/methods/solution.ts';
import { compileNet } from '../../../core/net/compile.ts';
import { toText } from '../../../core/net/expressions/write.ts';
import { useResults } from '../../store/results.ts';
import { Button } from '../../ui/Button.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { useLights } from '../../ui/useLights.ts';
import { KIND_LABELS } from '../results/kinds.ts';
import { useStanding } from '../results/useStanding.ts';
import { stopExplaining } from './explained.ts';
import { FormulaSection } from './FormulaSection.tsx';
import { STEPS } from './steps/list.ts';
import { nodesIn } from './terms.ts';
import './Explain.css';

const SUBJECTS = { place: 'Mean tokens in ', transition: 'Throughput of ', measure: '' };
const UNSURE = { settling: 'Not yet a result', stale: 'From before the last change' };

const takeFocus = (heading: HTMLElement | null) => {
  heading?.closest('.tab-panel')?.scrollTo(0, 0);
  heading?.focus({ preventScroll: true });
};

/** The steps that gave one number. They follow edits and sliders as Results does. */
export function Explain({ result }: { result: ResultRef }) {
  const solution = useResults((state) => state.solution);
  const net = useResults((state) => state.net);
  const failure = useResults((state) => state.failure);
  const standing = useStanding();
  const model = useMemo(() => net && compileNet(net).model, [net]);
  const measure = useMemo(() => model && measureOf(model, result), [model, result]);
  const lights = useLights(measure ? nodesIn(measure.expression) : []);
  const estimate = solution && estimateOf(solution, result);
  const Steps = solution && STEPS.get(solution.method);
  const title = SUBJECTS[result.kind] + result.name;
  const isStale = standing === 'stale' || standing === 'settling';

  return (
    <section
      className="explain"
      aria-label={`Explanation of ${result.name}`}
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
        {measure && result.kind === 'measure' && <code className="muted">{toText(measure.expression)}</code>}
        {solution && (
          <p className="muted">
            {isStale ? UNSURE[standing] : KIND_LABELS[solution.kind]}
            {standing === 'narrowing' && ', so far'}
            {solution.kind !== 'bounds' && solution.kind !== 'simulation' && solution.title && ` · ${solution.title}`}
          </p>
        )}
      </header>
      {failure && <p className="explain-warning">{failure.message}</p>}
      {!solution && !failure && <p className="muted">There is no number to explain yet.</p>}
      {solution && model && !measure && (
        <p className="explain-warning">{result.name} is faulty, or no longer in the net.</p>
      )}
      {estimate?.reason && <p className="explain-warning">No number: {estimate.reason}</p>}
      {measure && <FormulaSection result={result} />}
      {Steps && model && measure && (
        <ol className="explain-steps" aria-label="Steps" data-stale={isStale || undefined}>
          <ErrorBoundary key={solution.method} name="The steps">
            <Steps {...{ solution, model, measure, result }} />
          </ErrorBoundary>
        </ol>
      )}
    </section>
  );
}

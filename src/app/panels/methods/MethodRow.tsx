import { useState } from 'react';
import type { Failure } from '../../../core/errors.ts';
import { type Estimate, estimateOf, type ResultRef } from '../../../core/methods/solution.ts';
import type { Objection } from '../../../core/net/objection.ts';
import { formatNumber } from '../../../core/text.ts';
import { chooseMethod, useMethodChoice } from '../../store/methodChoice.ts';
import { useResults } from '../../store/results.ts';
import { type Trial, useTrials } from '../../store/trials.ts';
import { Button } from '../../ui/Button.tsx';
import type { Scale } from '../../ui/charts/scales.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { formatDuration } from '../../ui/numbers/formatDuration.ts';
import { useLights } from '../../ui/useLights.ts';
import type { MethodEntry } from '../../workers/endpoints/methodEndpoints.ts';
import { NodeLinks } from '../problems/NodeLinks.tsx';
import { RaiseLimitButton } from '../results/RaiseLimitButton.tsx';
import { errorText, numbersOf, reasonsOf } from './comparison.ts';
import { FINDINGS } from './findings/list.ts';

const FAILURE_WORDS: Partial<Record<Failure['code'], string>> = {
  'no-convergence': 'did not converge',
  'not-ergodic': 'unstable',
  limit: 'beyond a limit',
  'timeless-trap': 'time never passes',
};

interface RowProps {
  method: MethodEntry;
  trial: Trial | undefined;
}

interface MethodRowProps extends RowProps {
  result: ResultRef;
  /** From a value to a percentage of the track. */
  scale: Scale;
  exact: number | undefined;
}

export function MethodRow({ method, trial, result, scale, exact }: MethodRowProps) {
  const { id, kind, title, summary } = method;
  const isOpen = useTrials(({ inspected }) => inspected === id);
  const isChosen = useMethodChoice((choice) => choice.method === id);
  const isInResults = useResults(({ solution }) => solution?.method === id && (isChosen || kind !== 'bounds'));
  const { solution, isCurrent } = numbersOf(trial);
  const estimate = solution && estimateOf(solution, result);
  const hasNumber = (estimate?.value ?? estimate?.lower ?? estimate?.upper) !== undefined;
  const error = estimate && isCurrent && kind === 'approximation' ? errorText(estimate, exact) : undefined;
  const { failure, objections, progress, milliseconds, note } = trial ?? {};
  const failed = failure && (FAILURE_WORDS[failure.code] ?? 'failed');
  const why = reasonsOf(trial) ? 'not with this cut' : (failed ?? note ?? (solution && 'does not give it'));
  const Findings = FINDINGS.get(id);

  return (
    <li className={`method is-${kind}`} data-method={id} aria-busy={!isCurrent}>
      <button
        type="button"
        className="method-head"
        aria-expanded={isOpen}
        onClick={() => useTrials.setState({ inspected: isOpen ? undefined : id, isPickingCut: false })}
      >
        <span className="method-name">
          <span className="truncated" title={title}>
            {title}
          </span>
          {isInResults && <span className="method-used">in use</span>}
        </span>
        <span className="method-number" data-failed={!!(failure || objections) || undefined}>
          {hasNumber ? <EstimateValue estimate={estimate} kind={kind} /> : why}
          {error && <small title="The error against the exact value"> error {error}</small>}
        </span>
        <span className="method-plot" hidden={!hasNumber && !progress}>
          <span className="method-track">
            {scale.holds(exact) && <span className="method-exact" style={{ left: `${scale(exact)}%` }} />}
            {estimate && hasNumber && <Whisker estimate={estimate} scale={scale} />}
          </span>
          <span className="method-time">
            {progress ? (
              <progress aria-label={progress.stage} value={progress.fraction} />
            ) : (
              milliseconds !== undefined && formatDuration(milliseconds)
            )}
          </span>
        </span>
      </button>
      {isOpen && trial && (
        <div className="method-body">
          <p className="muted">{summary}</p>
          {progress && <p>{[progress.stage, progress.detail].filter(Boolean).join(' · ')}</p>}
          {estimate?.reason && <p className="method-warning">No number: {estimate.reason}</p>}
          {error && exact !== undefined && (
            <p>
              The exact value is {formatNumber(exact)}, so the error is {error}.
            </p>
          )}
          {solution?.warnings.map((warning) => (
            <p key={warning} className="method-warning">
              {warning}
            </p>
          ))}
          {Findings && (
            <ErrorBoundary name="The findings">
              <Findings id={id} result={result} solution={trial.unsettled ?? trial.solution} />
            </ErrorBoundary>
          )}
          <Reasons reasons={objections ?? (failure ? [failure] : [])} className="method-warning" />
          {failure?.atStateLimit && !method.structural && <RaiseLimitButton />}
          <Button onClick={() => chooseMethod(isChosen ? undefined : id)}>
            {isChosen ? 'Back to automatic' : 'Use for Results and studies'}
          </Button>
        </div>
      )}
    </li>
  );
}

/** A dot for the value and a bar for the range. An end that is not proved runs off the axis. */
function Whisker({ estimate: { value, lower, upper }, scale }: { estimate: Estimate; scale: Scale }) {
  const hasLower = scale.holds(lower);
  const hasUpper = scale.holds(upper);
  const [left, right] = [hasLower ? scale(lower) : 0, hasUpper ? scale(upper) : 100];
  return (
    <>
      {(hasLower || hasUpper) && (
        <span
          className="method-range"
          data-lower={hasLower || undefined}
          data-upper={hasUpper || undefined}
          style={{ left: `${left}%`, width: `${right - left}%` }}
        />
      )}
      {scale.holds(value) && <span className="method-dot" style={{ left: `${scale(value)}%` }} />}
    </>
  );
}

export function RefusedRow({ method: { id, title, summary }, trial }: RowProps) {
  const [isOpen, setOpen] = useState(false);
  const reasons = reasonsOf(trial) ?? [];
  const lights = useLights(reasons.flatMap(({ nodes }) => nodes));
  return (
    <li className="method is-refused" data-method={id} aria-busy={!trial?.isCurrent}>
      <button type="button" className="method-head" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} {...lights}>
        <span className="method-name">{title}</span>
        {!isOpen && <span className="method-why truncated">{reasons[0]?.message}</span>}
      </button>
      {isOpen && (
        <div className="method-body">
          <p className="muted">{summary}</p>
          <Reasons reasons={reasons} />
        </div>
      )}
    </li>
  );
}

function Reasons({ reasons, className }: { reasons: Objection[]; className?: string }) {
  return reasons.map(({ message, nodes }, at) => (
    <div key={at}>
      <p className={className}>{message}</p>
      <NodeLinks nodes={nodes} />
    </div>
  ));
}

import type { Failure } from '../../../core/errors.ts';
import { setUntimed } from '../../actions/timingActions.ts';
import { useCompiled } from '../../store/compiled.ts';
import { useMethodChoice } from '../../store/methodChoice.ts';
import { useResults } from '../../store/results.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { restartAnalysis } from '../../workers/analysis.ts';
import { NodeLinks } from '../problems/NodeLinks.tsx';
import { ProblemList } from '../problems/ProblemList.tsx';
import { RaiseLimitButton } from './RaiseLimitButton.tsx';

const ADVICE: Record<Failure['code'], { title: string; advice?: string }> = {
  'invalid-file': { title: 'The net cannot be read' },
  'invalid-net': {
    title: 'An expression fails in a marking that the net reaches',
    advice: 'Mend it, or add a guard that keeps the transition from firing there.',
  },
  unsupported: { title: 'This kind of net is not supported' },
  'not-applicable': { title: 'No method applies to this net' },
  'timeless-trap': { title: 'Time never passes' },
  unbounded: { title: 'Tokens grow without limit' },
  'not-ergodic': {
    title: 'The net has no long run',
    advice: 'Slow the arrivals, or speed up what takes their tokens away.',
  },
  limit: { title: 'The net is beyond a limit' },
  'no-convergence': { title: 'The numbers did not settle' },
  internal: { title: 'The solver failed', advice: 'This is a fault in Semiflow, not in your net.' },
};

/** Why the present net has no numbers, and what to try. */
export function NoResults() {
  const { model, problems } = useCompiled();
  const failure = useResults((state) => state.failure);
  const cancelled = useResults((state) => state.cancelled);
  const isByHand = useMethodChoice(({ method }) => !!method);
  if (!model) return <ProblemList problems={problems.filter(({ subject }) => subject.kind !== 'measure')} />;
  if (model.net.untimed) {
    return (
      <Callout tone="info" title="This net is untimed">
        <p>Without delays it has no performance numbers. Structure, States and Play show what it can do.</p>
        <p>Timing gives each transition the delay that it is drawn with, which you can then change.</p>
        <Button onClick={() => setUntimed(false)}>Give it timing</Button>
      </Callout>
    );
  }
  if (cancelled) {
    return (
      <Callout tone="info" title="Solving was cancelled">
        <p className="callout-actions">
          <Button onClick={restartAnalysis}>Resume</Button>
        </p>
      </Callout>
    );
  }
  if (!failure) return null;
  const { title, advice } = ADVICE[failure.code];
  return (
    <Callout
      tone={failure.code === 'invalid-net' || failure.code === 'internal' ? 'error' : 'warning'}
      title={isByHand && failure.code === 'not-applicable' ? 'The chosen method does not apply' : title}
    >
      <p>{failure.message}</p>
      {advice && <p>{advice}</p>}
      <NodeLinks nodes={failure.nodes} />
      {failure.atStateLimit && <RaiseLimitButton />}
      {failure.code === 'internal' && <Button onClick={restartAnalysis}>Try again</Button>}
    </Callout>
  );
}

import { useResults } from '../../store/results.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { useDelayed } from '../../ui/useDelayed.ts';
import { restartAnalysis } from '../../workers/analysis.ts';
import type { Reply } from '../../workers/inquiry.ts';
import { NodeLinks } from '../problems/NodeLinks.tsx';

const NOTICED_MS = 200;

/** Why a question about the state graph has no answer yet. */
export function Waiting({ reply: { failure } }: { reply: Reply<unknown> }) {
  const cancelled = useResults((state) => state.cancelled);
  const isLong = useDelayed(true, NOTICED_MS);
  if (failure) {
    return (
      <Callout tone="warning">
        <p>{failure.message}</p>
        <NodeLinks nodes={failure.nodes} />
      </Callout>
    );
  }
  if (!cancelled) return isLong && <p className="muted">Exploring the markings…</p>;
  return (
    <p className="muted">
      Exploring was cancelled.{' '}
      <Button variant="link" onClick={restartAnalysis}>
        Resume
      </Button>
    </p>
  );
}

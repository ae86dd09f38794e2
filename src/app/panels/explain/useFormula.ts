import { useEffect, useState } from 'react';
import type { Model } from '../../../core/net/model.ts';
import type { Topic } from '../../../core/studies/explain/topic.ts';
import { useCompiled } from '../../store/compiled.ts';
import { useResults } from '../../store/results.ts';
import type { Outcome } from '../../workers/connection/protocol.ts';
import { RemoteWorker } from '../../workers/connection/remoteWorker.ts';
import type { FormulaEndpoints } from './formula.worker.ts';

const worker = new RemoteWorker<FormulaEndpoints>(
  () => new Worker(new URL('./formula.worker.ts', import.meta.url), { type: 'module' }),
);

type Found = Outcome<Awaited<ReturnType<FormulaEndpoints['formula']>>>;

/** Keeps a result's formula in step with the net. The worker lives only as long as the component does. */
export function useFormula(topic: Topic): { outcome?: Found; isCurrent: boolean } {
  const { model } = useCompiled();
  const [reply, setReply] = useState<{ outcome: Found; model: Model; key: string }>();
  const key = JSON.stringify(topic);
  // An expression that was written from the last solution may not fit the present net.
  const isBehind = useResults(({ freshness }) => topic.expression !== undefined && freshness === 'stale');
  useEffect(() => () => worker.stop(), []);
  useEffect(() => {
    if (!model) return;
    let isWanted = true;
    const job = worker.start('formula', { net: model.net, topic });
    job.outcome.then((outcome) => isWanted && setReply({ outcome, model, key }));
    return () => {
      isWanted = false;
      job.cancel();
    };
  }, [model, key]);
  return { outcome: reply?.outcome, isCurrent: !!model && reply?.model === model && reply.key === key && !isBehind };
}

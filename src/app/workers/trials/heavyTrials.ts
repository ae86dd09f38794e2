// The methods that list states or draw samples run only while the Methods panel is open. They share one worker for as
// long as they are quick, and one that is not gets a worker of its own, so that it holds up no other.
import type { Model } from '../../../core/net/model.ts';
import { formatCount, formatNumber } from '../../../core/text.ts';
import { useDocument } from '../../store/document.ts';
import { useMethodChoice } from '../../store/methodChoice.ts';
import { useResults } from '../../store/results.ts';
import { useStateLimit } from '../../store/stateLimit.ts';
import { useTrials } from '../../store/trials.ts';
import { createChainWorker } from '../analysis.ts';
import { Hand } from '../hand.ts';
import { startStructuralTrials } from './structuralTrials.ts';
import { amend, isPresent, presentModel, type RunningTrial, record, startTrial, subjectFor, trialOf } from './trial.ts';

const PATIENCE_MS = 400;
/** Slow methods begin again only when the hand has rested this long. */
const REST_MS = 300;
/** With exponential delays alone, these would solve the same Markov chain over again. */
const GENERALISE_CHAIN = ['dspn', 'mean-values'];

type Worker = ReturnType<typeof createChainWorker>;

/** Keeps them in step with the document, until the function that it returns is called. */
export function watchHeavyTrials(): () => void {
  const shared = createChainWorker();
  const slow = new Map<string, Worker>();
  const running = new Map<string, RunningTrial>();
  const hand = new Hand(REST_MS, advance);
  let isWatching = true;

  function start(id: string, model: Model): void {
    const own = slow.get(id);
    const trial = startTrial(own ?? shared, id, model, own ? {} : { patience: PATIENCE_MS });
    running.set(id, trial);
    trial.ended.then((hasEnded) => {
      running.delete(id);
      if (!hasEnded && !own) slow.set(id, createChainWorker());
      if (hasEnded && own && (trialOf(id)?.milliseconds ?? Infinity) < PATIENCE_MS / 2) {
        own.stop();
        slow.delete(id);
      }
      advance();
    });
  }

  function advance(): void {
    if (!isWatching) return;
    const model = presentModel();
    for (const { id, structural } of useTrials.getState().methods) {
      const trial = running.get(id);
      const isSlow = slow.has(id);
      if (trial && isSlow && !isPresent(id, trial.subject)) trial.cancel();
      if (structural || trial || !model || isPresent(id, trialOf(id)?.subject)) continue;
      if (!isSlow || (!isKnownAnyway(id, model) && !hand.isMoving)) start(id, model);
    }
  }

  function rest(): void {
    hand.move();
    advance();
  }

  const unsubscribes = [
    useDocument.subscribe(rest),
    useMethodChoice.subscribe(rest),
    useStateLimit.subscribe(rest),
    // Results hears of a change first, and the trials must have heard of it too.
    useResults.subscribe(() => queueMicrotask(advance)),
  ];
  startStructuralTrials().then(advance);
  return () => {
    isWatching = false;
    for (const unsubscribe of unsubscribes) unsubscribe();
    for (const worker of [shared, ...slow.values()]) worker.stop();
    for (const id of running.keys()) amend(id, { progress: undefined });
  };
}

/** Spares a long run that Results is making too, or whose end is plain, and fills in the trial from that. */
function isKnownAnyway(id: string, model: Model): boolean {
  const subject = subjectFor(id, model);
  const isMarkovian = model.transitions.every(({ delay }) => ['immediate', 'exponential'].includes(delay.type));
  if (isMarkovian && GENERALISE_CHAIN.includes(id)) {
    record(id, subject, {});
    amend(id, { note: 'same as the chain' });
    return true;
  }

  const { maxStates } = useStateLimit.getState();
  const productForm = trialOf('product-form');
  const markings = 10 ** (productForm?.solution?.explanation?.productForm?.log10Markings ?? 0);
  if (id === 'ctmc' && productForm?.isCurrent && markings > maxStates) {
    const message = `The net has about ${formatNumber(markings, 2)} markings, and the limit is ${formatCount(maxStates)}.`;
    record(id, subject, { failure: { code: 'limit', message, nodes: [] } });
    return true;
  }

  const { method } = useMethodChoice.getState();
  if (id !== (method ?? 'ctmc')) return false;
  const { solution, freshness, progress, failure, cancelled, milliseconds } = useResults.getState();
  const present = freshness === 'stale' ? undefined : solution;
  if (cancelled) amend(id, { progress: undefined, note: 'cancelled' });
  else if (present?.insteadOfExact?.atStateLimit) record(id, subject, { failure: present.insteadOfExact });
  else if (present?.insteadOfExact) return false;
  else if (progress) amend(id, { progress, note: undefined, ...(present?.method === id && { unsettled: present }) });
  else if (present?.method === id) record(id, subject, { solution: present, milliseconds });
  else if (failure && method) record(id, subject, { failure });
  else return false;
  return true;
}

import { useEffect, useState } from 'react';
import type { Failure } from '../../core/errors.ts';
import type { Model } from '../../core/net/model.ts';
import { compiledOf, useCompiled } from '../store/compiled.ts';
import { currentNet, useDocument } from '../store/document.ts';
import { useMethodChoice } from '../store/methodChoice.ts';
import { useResults } from '../store/results.ts';
import { useStateLimit } from '../store/stateLimit.ts';
import { chainWorker, createChainWorker, presentQuestion } from './analysis.ts';
import type { Job } from './connection/remoteWorker.ts';
import type { Answer, Inquiries, Inquiry } from './endpoints/answerInquiry.ts';

const revisions = new WeakMap<Model, number>();
let lastRevision = 0;

function revisionOf(model: Model): number {
  const revision = revisions.get(model) ?? ++lastRevision;
  revisions.set(model, revision);
  return revision;
}

const isSolved = ({ solution, freshness } = useResults.getState()) =>
  freshness === 'current' && (solution?.method === 'ctmc' || solution?.method === 'dspn');

/** A simulation may hold the chain's worker for long, and keeps no state graph that a question could share. */
const isSimulating = ({ solution, freshness, progress } = useResults.getState()) =>
  !!progress && freshness !== 'stale' && solution?.kind === 'simulation';

const isAskable = (results = useResults.getState()) => !results.progress || isSimulating(results);

/** It starts with the first question during a simulation, and ends with that. */
const spareWorker = createChainWorker();
useResults.subscribe((now, before) => isSimulating(before) && !isSimulating(now) && spareWorker.stop());

/** Asks the chain's worker about the present net. The question is dropped when the solver needs the worker. */
export function inquire<Name extends keyof Inquiries>(name: Name, details: Inquiry<Name>['details']) {
  const { model } = compiledOf(currentNet());
  if (!model) return undefined;
  const subject = { net: model.net, question: presentQuestion(), revision: revisionOf(model), solved: isSolved() };
  const worker = isSimulating() ? spareWorker : chainWorker;
  const job = worker.start('inquire', { name, subject, details }) as Job<Answer<Name>>;
  const unsubscribe = useResults.subscribe((results) => isAskable(results) || job.cancel());
  job.outcome.then(unsubscribe);
  return job;
}

export interface Reply<Value> {
  /** The newest answer about this document, which may be from before the last change. */
  answer?: Value;
  /** The model that `answer` is about. */
  model?: Model;
  failure?: Failure;
  /** Whether this is about the present net and question. */
  isCurrent: boolean;
}

/**
 * Keeps an answer in step with the net, asking whenever the solver rests. Without `details` nothing is asked.
 * Given `keyOf`, only a change of that key asks again.
 */
export function useInquiry<Name extends keyof Inquiries>(
  name: Name,
  details: Inquiry<Name>['details'] | undefined,
  keyOf?: (model: Model) => string,
): Reply<Answer<Name>> {
  const { model } = useCompiled();
  const opening = useDocument((state) => state.opening);
  const maxStates = useStateLimit((state) => state.maxStates);
  const method = useMethodChoice((state) => state.method);
  const resting = useResults((results) => isAskable(results) && !results.cancelled);
  const [reply, setReply] = useState<Omit<Reply<Answer<Name>>, 'isCurrent'> & { key: string; opening: number }>();
  const key =
    model &&
    details &&
    JSON.stringify([details, opening, maxStates, keyOf ? keyOf(model) : [revisionOf(model), method]]);
  const isCurrent = !!key && reply?.key === key;
  const wanted = resting && !isCurrent ? key : undefined;

  // The key stands for all that the question holds.
  useEffect(() => {
    if (!wanted || !details) return;
    let job: Job<Answer<Name>> | undefined;
    let isWanted = true;
    const ask = async () => {
      job = inquire(name, details);
      const outcome = await job?.outcome;
      if (!isWanted || !outcome) return;
      const about = { key: wanted, opening, model };
      if (outcome.status === 'done') setReply({ ...about, answer: outcome.answer });
      else if (outcome.status === 'failed') setReply({ ...about, failure: outcome.failure });
      else if (outcome.status === 'died') {
        setReply({ ...about, failure: { code: 'internal', message: outcome.reason, nodes: [] } });
      } else if (isAskable()) ask();
    };
    ask();
    return () => {
      isWanted = false;
      job?.cancel();
    };
  }, [wanted]);

  return key && reply?.opening === opening ? { ...reply, isCurrent } : { isCurrent: false };
}

import { useEffect, useEffectEvent, useState } from 'react';
import { toFailure } from '../../../core/errors.ts';
import { Cancelled, type Progress } from '../../../core/task.ts';
import type { Outcome } from '../../workers/connection/protocol.ts';
import { Scheduler } from '../../workers/scheduler.ts';
import type { Asking } from '../../workers/studyPool.ts';
import { Recent } from './recent.ts';

export interface Standing {
  /** The answer, or the failure, is for the present question. */
  isCurrent: boolean;
  /** More is to come. */
  running: boolean;
  failure?: string;
  progress?: Progress;
}

type Work<Answer> = (asking: Asking, show: (partial: Answer) => void) => Promise<Answer>;

interface Request<Answer> {
  key: string;
  work: Work<Answer>;
}

interface Shown<Answer> {
  key?: string;
  answer?: Answer;
  failure?: string;
  done?: boolean;
}

/** Keeps the last few answers of one kind of question, across visits to its tab. */
export const answerCache = <Answer>() => new Recent<Answer>(6);

/**
 * The answer to the question that `key` stands for, worked out whenever the key changes. The newest question wins,
 * and until it has an answer the last one stays, marked as not current. Without a key nothing is asked.
 */
export function useAnswer<Answer>(
  key: string | undefined,
  work: Work<Answer>,
  cache?: Recent<Answer>,
): Standing & { answer: Answer | undefined } {
  const [shown, setShown] = useState<Shown<Answer>>({});
  const [reported, setReported] = useState<{ key: string; progress: Progress }>();
  const [scheduler] = useState(
    () =>
      new Scheduler<Request<Answer>, Answer>({
        start({ key, work }, onNumbers) {
          const controller = new AbortController();
          const { signal } = controller;
          const show = (answer: Answer) => {
            if (signal.aborted) return;
            setShown({ key, answer });
            onNumbers();
          };
          const outcome = work({ signal, onProgress: (progress) => setReported({ key, progress }) }, show)
            .then((answer): Outcome<Answer> => ({ status: 'done', answer, milliseconds: 0 }), outcomeOf)
            .finally(() => controller.abort());
          return { outcome, cancel: () => controller.abort() };
        },
        finish({ key }, outcome) {
          if (outcome.status === 'failed') setShown({ key, failure: outcome.failure.message, done: true });
          if (outcome.status !== 'done') return;
          cache?.set(key, outcome.answer);
          setShown({ key, answer: outcome.answer, done: true });
        },
      }),
  );
  const ask = useEffectEvent((key: string | undefined) => {
    const known = key === undefined ? undefined : cache?.get(key);
    if (key === undefined) scheduler.cancel();
    else scheduler.request({ key, work: known === undefined ? work : async () => known });
  });
  useEffect(() => ask(key), [key]);
  useEffect(() => () => scheduler.cancel(), [scheduler]);

  const isCurrent = key !== undefined && shown.key === key;
  const running = key !== undefined && !(isCurrent && shown.done);
  const progress = running && reported?.key === key ? reported?.progress : undefined;
  return { answer: shown.answer, failure: shown.failure, isCurrent, running, progress };
}

const outcomeOf = (error: unknown): Outcome<never> =>
  error instanceof Cancelled ? { status: 'cancelled' } : { status: 'failed', failure: toFailure(error) };

import type { Model } from '../../../core/net/model.ts';
import { compiledOf } from '../../store/compiled.ts';
import { currentNet, useDocument } from '../../store/document.ts';
import { settingsFor } from '../../store/methodChoice.ts';
import { useStateLimit } from '../../store/stateLimit.ts';
import { type Trial, useTrials } from '../../store/trials.ts';
import type { ChainEndpoints } from '../chain.worker.ts';
import type { RemoteWorker } from '../connection/remoteWorker.ts';
import type { Attempt } from '../endpoints/methodEndpoints.ts';

export type Subject = NonNullable<Trial['subject']>;

/** Absent while the net is faulty or empty. */
export function presentModel(): Model | undefined {
  const { model } = compiledOf(currentNet());
  return model?.transitions.length ? model : undefined;
}

const questionFor = (id: string) => ({ maxStates: useStateLimit.getState().maxStates, ...settingsFor(id) });

export const subjectFor = (id: string, model: Model): Subject => ({ model, settings: JSON.stringify(questionFor(id)) });

export const isPresent = (id: string, subject: Subject | undefined) =>
  !!subject && subject.model === presentModel() && subject.settings === JSON.stringify(questionFor(id));

export const trialOf = (id: string) => useTrials.getState().trials.get(id);

export function amend(id: string, change: Partial<Trial>): void {
  useTrials.setState(({ trials }) => ({
    trials: new Map(trials).set(id, { isCurrent: false, ...trials.get(id), ...change }),
  }));
}

export function record(id: string, subject: Subject, { solution, objections, failure, milliseconds }: Attempt): void {
  const ended = { progress: undefined, note: undefined, ...(!failure && { unsettled: undefined }) };
  amend(id, { solution, objections, failure, milliseconds, subject, isCurrent: isPresent(id, subject), ...ended });
}

/** Marks the trials that the last change has outdated, and those that an undo has made current again. */
export function reviewTrials(): void {
  const { trials } = useTrials.getState();
  const reviewed = [...trials].map(([id, trial]): [string, Trial] => {
    const isCurrent = isPresent(id, trial.subject);
    const isKept = isCurrent === trial.isCurrent && (isCurrent || !trial.unsettled);
    return [id, isKept ? trial : { ...trial, isCurrent, unsettled: undefined, progress: undefined }];
  });
  if (reviewed.some(([id, trial]) => trial !== trials.get(id))) useTrials.setState({ trials: new Map(reviewed) });
}

export interface RunningTrial {
  subject: Subject;
  /** False when it was cancelled or ran out of patience, and so recorded nothing. */
  ended: Promise<boolean>;
  cancel(): void;
}

/** Runs one method on the model, and records what comes of it. */
export function startTrial(
  worker: RemoteWorker<ChainEndpoints>,
  id: string,
  model: Model,
  { patience, maxStates }: { patience?: number; maxStates?: number },
): RunningTrial {
  const subject = subjectFor(id, model);
  const { net, opening } = useDocument.getState();
  const question = { ...questionFor(id), ...(maxStates && { maxStates }) };
  const meanwhile = (change: Partial<Trial>) => isPresent(id, subject) && amend(id, change);
  const job = worker.start(
    'attempt',
    // The open net has the newer drawing, which the nets that a method derives take over.
    { id, net: model === presentModel() ? net : model.net, question, patience },
    { onProgress: (progress) => meanwhile({ progress }), onUnsettled: (unsettled) => meanwhile({ unsettled }) },
  );
  const ended = job.outcome.then((outcome) => {
    if (outcome.status === 'cancelled' || opening !== useDocument.getState().opening) return false;
    if (outcome.status === 'done') record(id, subject, outcome.answer);
    else if (outcome.status === 'failed') record(id, subject, outcome);
    else record(id, subject, { failure: { code: 'internal', message: `It stopped. ${outcome.reason}`, nodes: [] } });
    return true;
  });
  return { subject, ended, cancel: job.cancel };
}

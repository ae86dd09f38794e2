// The methods that list no states follow every edit in a worker of their own, so that they never wait for a chain.
import { intersectBounds } from '../../../core/methods/bounds/intersect.ts';
import type { Solution } from '../../../core/methods/solution.ts';
import type { Model } from '../../../core/net/model.ts';
import { useDocument } from '../../store/document.ts';
import { useMethodChoice } from '../../store/methodChoice.ts';
import { useResults } from '../../store/results.ts';
import { useStateLimit } from '../../store/stateLimit.ts';
import { NO_TRIALS, useTrials } from '../../store/trials.ts';
import { createChainWorker, offerEarly } from '../analysis.ts';
import type { Outcome } from '../connection/protocol.ts';
import { Scheduler } from '../scheduler.ts';
import { presentModel, type RunningTrial, reviewTrials, startTrial, trialOf } from './trial.ts';

/** It finds the bottleneck, which is to follow a slider. */
const FIRST = 'bounds-semiflow';
/** The main analysis has this head start, and a drag asks no more often. */
const STEP_MS = 40;
/** The finer bounds wait until the hand has rested this long. */
const REST_MS = 250;
/** Numbers that are this soon replaced by the chain's would only flicker. */
const GRACE_MS = 400;
/** A product form may have to list its markings, and many are the chain's business. */
const MOST_STATES = 100_000;

export const structuralWorker = createChainWorker();

let followed: Model | undefined;
let isStepDue = false;
let graceTimer: ReturnType<typeof setTimeout> | undefined;

const structuralMethods = () => useTrials.getState().methods.filter(({ structural }) => structural);

const scheduler = new Scheduler<Model, void>({
  start(model, onNumbers) {
    const all = structuralMethods();
    const urgent = [...all.filter(({ id }) => id === FIRST), ...all.filter(({ kind }) => kind === 'exact')];
    let running: RunningTrial | undefined;
    let isCancelled = false;
    async function attempt(methods: typeof all): Promise<void> {
      for (const { id } of methods) {
        if (isCancelled) return;
        if (trialOf(id)?.isCurrent) continue;
        running = startTrial(structuralWorker, id, model, { maxStates: MOST_STATES });
        await running.ended;
        gather();
      }
    }
    async function run(): Promise<Outcome<void>> {
      await attempt(urgent);
      onNumbers();
      if (!isCancelled) await new Promise((resume) => setTimeout(resume, REST_MS));
      await attempt(all);
      return { status: 'cancelled' };
    }
    const cancel = () => {
      isCancelled = true;
      running?.cancel();
    };
    return { outcome: run(), cancel };
  },
  finish() {},
});

/** Brings the ranges up to date, and offers Results the best that is known of the present net. */
function gather(): void {
  const trials = structuralMethods().map(({ id }) => trialOf(id));
  const current = trials.flatMap((trial) => (trial?.isCurrent && trial.solution ? trial : []));
  const bounds = current.flatMap(({ solution }) => (solution?.kind === 'bounds' ? solution : []));
  const ranges = bounds.length ? intersectBounds(bounds) : undefined;
  const isOver = trials.every((trial) => trial?.isCurrent);
  useTrials.setState(ranges || isOver ? { ranges, areRangesCurrent: true } : { areRangesCurrent: false });

  const { solution: shown } = useResults.getState();
  const isChainLikely = shown && !structuralMethods().some(({ id }) => id === shown.method);
  if (!followed || useMethodChoice.getState().method) return;
  const exact = current.find(({ solution }) => solution?.kind === 'exact');
  const isVast = (exact?.solution?.explanation?.productForm?.log10Markings ?? 0) > Math.log10(MOST_STATES);
  if (graceTimer !== undefined && !isVast && (isChainLikely || exact)) return;
  if (exact?.solution) offerEarly(exact.solution, isWhole(exact.solution, followed), exact.milliseconds);
  // While exact numbers of the last net show, the ranges stand beside them until the grace is over.
  else if (ranges && (graceTimer === undefined || shown?.kind !== 'exact'))
    offerEarly({ ...ranges, warnings: [] }, false);
}

/** Otherwise the chain may still add what is missing. */
function isWhole({ places, measures }: Solution, model: Model): boolean {
  return places.size === model.places.length && [...measures.values()].every(({ reason }) => !reason);
}

function follow(): void {
  reviewTrials();
  followed = presentModel();
  clearTimeout(graceTimer);
  graceTimer = setTimeout(() => {
    graceTimer = undefined;
    gather();
  }, GRACE_MS);
  gather();
  if (isStepDue) return;
  isStepDue = true;
  setTimeout(() => {
    isStepDue = false;
    if (followed) scheduler.request(followed);
    else scheduler.cancel();
  }, STEP_MS);
}

let started: Promise<void> | undefined;

/** Keeps the structural methods in step with the document from now on. */
export function startStructuralTrials(): Promise<void> {
  started ??= structuralWorker.start('methods', undefined).outcome.then((outcome) => {
    if (outcome.status !== 'done') {
      started = undefined;
      return;
    }
    useTrials.setState({ methods: outcome.answer });
    useDocument.subscribe((now, before) => {
      const isAnother = now.opening !== before.opening;
      if (isAnother) useTrials.setState(NO_TRIALS);
      if (isAnother || presentModel() !== followed) follow();
    });
    useMethodChoice.subscribe(follow);
    useStateLimit.subscribe(follow);
    // A run that is resumed, or begun again, may need the same early numbers.
    useResults.subscribe((now, before) => before.cancelled && !now.cancelled && follow());
    follow();
  });
  return started;
}

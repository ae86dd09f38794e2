import { type Failure, toFailure } from '../../core/errors.ts';
import { DEFAULT_MAX_STATES } from '../../core/methods/method.ts';
import type { Solution } from '../../core/methods/solution.ts';
import type { Asked } from '../../core/methods/solve.ts';
import { problemsError } from '../../core/net/compile.ts';
import type { Net } from '../../core/net/schema.ts';
import { compiledOf } from '../store/compiled.ts';
import { useDocument } from '../store/document.ts';
import { foreseen } from '../store/foreseen.ts';
import { AUTOMATIC, settingsFor, useMethodChoice } from '../store/methodChoice.ts';
import { notify } from '../store/notices.ts';
import { NO_RESULTS, useResults } from '../store/results.ts';
import { raisedStateLimit, useStateLimit } from '../store/stateLimit.ts';
import type { ChainEndpoints } from './chain.worker.ts';
import type { Outcome } from './connection/protocol.ts';
import { RemoteWorker } from './connection/remoteWorker.ts';
import { Scheduler } from './scheduler.ts';

interface Request {
  net: Net;
  question: Asked;
  /** Requests share it for as long as their answers are worth showing dimmed. */
  series: number;
  isRetry: boolean;
}

/** What is asked beyond the net. Studies ask the same. */
export const presentQuestion = (): Asked => ({
  maxStates: useStateLimit.getState().maxStates,
  ...settingsFor(useMethodChoice.getState().method),
});

export const createChainWorker = () =>
  new RemoteWorker<ChainEndpoints>(() => new Worker(new URL('./chain.worker.ts', import.meta.url), { type: 'module' }));

export const chainWorker = createChainWorker();

/** The request for the present net, until it is answered. */
let wanted: Request | undefined;
let series = 0;
/** The newest numbers that converged. */
let settled: { solution: Solution; net: Net } | undefined;

const scheduler = new Scheduler<Request, Solution>({
  start: (request, onNumbers) =>
    chainWorker.start('solve', request, {
      onProgress(progress) {
        if (request === wanted) useResults.setState({ progress });
      },
      onUnsettled(solution) {
        const early = solution.explanation?.simulation?.isWarmedUp ? 'narrowing' : 'settling';
        const freshness = request === wanted ? early : 'stale';
        if (request.series === series) useResults.setState({ solution, net: request.net, freshness });
        onNumbers();
      },
    }),
  finish,
});

/**
 * Shows what a structural method has for the present net, while the solver has nothing better. An answer that
 * `isFinal` ends the solver's work.
 */
export function offerEarly(solution: Solution, isFinal: boolean, milliseconds?: number): void {
  if (!wanted) return;
  const { net } = wanted;
  const { solution: shown, freshness } = useResults.getState();
  if (isFinal) {
    settle(net, solution, milliseconds);
  } else if (freshness === 'stale' || shown?.kind === 'bounds') {
    useResults.setState({ solution, net, freshness: 'narrowing' });
  }
}

/** Shows an answer that came from elsewhere, in place of all that the solver is doing. */
function settle(net: Net, solution: Solution, milliseconds?: number): void {
  abandon();
  settled = { solution, net };
  useResults.setState({ ...NO_RESULTS, ...settled, milliseconds });
}

function finish(request: Request, outcome: Outcome<Solution>): void {
  if (outcome.status === 'done' && request.series === series) {
    const { answer: solution, milliseconds } = outcome;
    settled = { solution, net: request.net };
    const isCurrent = request === wanted;
    if (isCurrent) wanted = undefined;
    useResults.setState(isCurrent ? { ...NO_RESULTS, ...settled, milliseconds } : { ...settled, freshness: 'stale' });
  }
  if (request !== wanted) return;
  if (outcome.status === 'failed') clear(outcome.failure);
  if (outcome.status !== 'died') return;
  if (request.isRetry) {
    clear({ code: 'internal', message: `The solver stopped twice on this net. ${outcome.reason}`, nodes: [] });
  } else {
    notify({ tone: 'warning', title: 'The solver stopped and was restarted', detail: outcome.reason });
    analyse(true);
  }
}

function abandon(): void {
  wanted = undefined;
  series++;
  scheduler.cancel();
}

function clear(failure?: Failure): void {
  abandon();
  settled = undefined;
  useResults.setState({ ...NO_RESULTS, failure });
}

function analyse(isRetry = false): void {
  const { net } = useDocument.getState();
  const { model, problems } = compiledOf(net);
  const known = foreseen(net, presentQuestion());
  if (!model) {
    clear(toFailure(problemsError(problems)));
  } else if (!net.places.length && !net.transitions.length) {
    clear();
  } else if (known) {
    settle(net, known.solution, known.milliseconds);
  } else {
    wanted = { net, question: presentQuestion(), series, isRetry };
    scheduler.request(wanted);
    const { progress: last, freshness } = useResults.getState();
    // The count of a simulation's firings says nothing of the next run.
    const progress = (freshness !== 'narrowing' && last) || { stage: 'Solving' };
    useResults.setState({ freshness: 'stale', failure: undefined, cancelled: false, progress });
  }
}

/** Keeps the results in step with the document from now on. */
export function startAnalysis(): void {
  chainWorker.warmUp();
  let asked = JSON.stringify(presentQuestion());
  useMethodChoice.subscribe(() => {
    const before = asked;
    asked = JSON.stringify(presentQuestion());
    if (asked !== before) analyse();
  });
  useDocument.subscribe((now, before) => {
    if (now.opening !== before.opening) {
      useStateLimit.setState({ maxStates: DEFAULT_MAX_STATES });
      useMethodChoice.setState(AUTOMATIC, true);
      clear();
      analyse();
    } else if (now.net !== before.net && compiledOf(before.net) !== compiledOf(now.net)) analyse();
  });
}

export function cancelAnalysis(): void {
  if (!wanted) return;
  abandon();
  const keepsIntervals = useResults.getState().freshness === 'narrowing';
  const shown = keepsIntervals ? { progress: undefined } : { ...NO_RESULTS, ...settled, freshness: 'stale' as const };
  useResults.setState({ ...shown, cancelled: true });
}

export function restartAnalysis(): void {
  analyse();
}

/** Holds until another net is opened. */
export function raiseStateLimit(): void {
  useStateLimit.setState(({ maxStates }) => ({ maxStates: raisedStateLimit(maxStates) }));
  analyse();
}

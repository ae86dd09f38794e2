// An answer from a worker comes too late for the frame that moves the slider's thumb. So while the hand is at a
// slider, its nearest positions are solved beforehand.
import { wholeParameters } from '../../../core/net/wholeParameters.ts';
import { answersAlong, withValue } from '../../store/foreseen.ts';
import { useResults } from '../../store/results.ts';
import { createChainWorker, presentQuestion } from '../../workers/analysis.ts';
import { Hand } from '../../workers/hand.ts';
import { type SliderRange, valuesAround } from './sliderRange.ts';

/** The work to spend on either side, in states; a node's results weigh as much as `node` states. */
const BUDGET = { states: 100_000, node: 50, steps: 100 };
/** A position that takes longer has another state space, and is left to the main analysis. */
const PATIENCE_MS = 2000;
/** New numbers are drawn before the work goes on. */
const FRAME_MS = 20;
/** While the hand moves only so many positions are solved, which leaves the processor to its frames. */
const MOVING = { positions: 12, restMs: 300 };
const IDLE_MS = 20_000;

const worker = createChainWorker();
let idleTimer: ReturnType<typeof setTimeout> | undefined;

/** The nearest position without an answer, while the main analysis rests. */
function nextPosition(name: string, range: SliderRange, isMoving: boolean) {
  const { net, solution, freshness } = useResults.getState();
  const present = net?.parameters.find((parameter) => parameter.name === name);
  if (!net || !present || freshness !== 'current' || solution?.method !== 'ctmc') return undefined;
  const weight = (solution.states ?? Infinity) + BUDGET.node * (net.places.length + net.transitions.length);
  const reach = Math.min(BUDGET.steps, Math.floor(BUDGET.states / weight));
  if (!reach || wholeParameters(net).has(name)) return undefined;
  const question = presentQuestion();
  const answers = answersAlong(name, net, question);
  const near = new Set(valuesAround(present.value, range, reach));
  for (const value of answers.keys()) if (!near.has(value)) answers.delete(value);
  const wanted = [...near].slice(0, isMoving ? MOVING.positions : undefined);
  const value = wanted.find((candidate) => candidate !== present.value && !answers.has(candidate));
  return value === undefined ? undefined : { study: { net: withValue(net, name, value), question }, answers, value };
}

/** Solves ahead of the slider of that name, until the function that it returns is called. */
export function lookAhead(name: string, range: SliderRange): () => void {
  let cancelJob: (() => void) | undefined;
  let isOver = false;
  const hand = new Hand(MOVING.restMs, advance);

  async function advance(): Promise<void> {
    const next = !isOver && !cancelJob && nextPosition(name, range, hand.isMoving);
    if (!next) return;
    clearTimeout(idleTimer);
    idleTimer = setTimeout(() => worker.stop(), IDLE_MS);
    const job = worker.start('solve', next.study);
    cancelJob = job.cancel;
    const timer = setTimeout(stop, PATIENCE_MS);
    const outcome = await job.outcome;
    clearTimeout(timer);
    cancelJob = undefined;
    if (outcome.status !== 'cancelled') {
      const isChain = outcome.status === 'done' && outcome.answer.method === 'ctmc';
      next.answers.set(
        next.value,
        isChain ? { solution: outcome.answer, milliseconds: outcome.milliseconds } : undefined,
      );
    }
    advance();
  }

  function stop(): void {
    isOver = true;
    unsubscribe();
    cancelJob?.();
  }

  const unsubscribe = useResults.subscribe(({ progress }) => {
    hand.move();
    if (progress) cancelJob?.();
    else setTimeout(advance, FRAME_MS);
  });
  advance();
  return stop;
}

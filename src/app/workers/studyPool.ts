import { POOLED_STATES } from '../../core/studies/sweep/sweepRange.ts';
import { Cancelled, type Progress } from '../../core/task.ts';
import { useDocument } from '../store/document.ts';
import { useResults } from '../store/results.ts';
import { createChainWorker } from './analysis.ts';
import type { ChainEndpoints } from './chain.worker.ts';
import { Hand } from './hand.ts';
import { WorkerPool } from './pool.ts';

export const MOST_WORKERS = Math.min(8, navigator.hardwareConcurrency || 2);
/** Edits further apart than this are not one movement of the hand. */
const REST_MS = 250;
/** A net this small is solved so quickly that a study can follow a slider without being felt. */
const SLIGHT = { states: 300, milliseconds: 2 };
/** A main solve that takes this long is large, and needs the memory that idle workers hold. */
const LARGE_SOLVE_MS = 2000;

const pool = new WorkerPool<ChainEndpoints>(createChainWorker, 0);
const hand = new Hand(REST_MS, fitPool);
let largeTimer: ReturnType<typeof setTimeout> | undefined;

/** Studies give way to the main results: they stop while those are being solved, and until the hand rests. */
function fitPool(): void {
  const { solution, progress, milliseconds = 0 } = useResults.getState();
  const states = solution?.states;
  const isSlight = !!solution && (states === undefined ? milliseconds < SLIGHT.milliseconds : states <= SLIGHT.states);
  if (hand.isMoving) pool.setWidth(Number(isSlight));
  else if (progress) pool.setWidth(0);
  else pool.setWidth(solution ? Math.min(MOST_WORKERS, Math.max(1, Math.floor(POOLED_STATES / (states || 1)) - 1)) : 1);
}

useResults.subscribe(({ freshness, net }, before) => {
  const wasForeseen = !!net && net !== before.net && before.freshness === 'current';
  // The hand may be waiting for the numbers, so its rest counts again from when they come.
  if (wasForeseen || (freshness === 'stale') !== (before.freshness === 'stale')) hand.move();
  fitPool();
});
useResults.subscribe(({ progress }, before) => {
  if (!progress) clearTimeout(largeTimer);
  else if (!before.progress) largeTimer = setTimeout(() => pool.endIdle(), LARGE_SOLVE_MS);
});
// Dragging a node changes no result, but its frames need the processor.
useDocument.subscribe(({ net, beforeGesture }, before) => {
  if (!beforeGesture || net === before.net) return;
  hand.move();
  fitPool();
});
fitPool();

export interface Asking {
  signal: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** Runs one job beside the main analysis. Throws `Cancelled`, or an error whose message is for the user. */
export async function askPool<Name extends keyof ChainEndpoints>(
  endpoint: Name,
  request: Parameters<ChainEndpoints[Name]>[0],
  { signal, onProgress }: Asking,
) {
  const outcome = await pool.run(endpoint, request, signal, onProgress);
  if (outcome.status === 'cancelled') throw new Cancelled();
  if (outcome.status === 'failed') throw new Error(outcome.failure.message);
  if (outcome.status === 'died') throw new Error(`The solver stopped. ${outcome.reason}`);
  return outcome;
}

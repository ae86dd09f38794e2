import { wholeParameters } from '../../../core/net/wholeParameters.ts';
import type { Point } from '../../../core/studies/sweep/sweep.ts';
import { useResults } from '../../store/results.ts';
import type { Study } from '../../workers/endpoints/studyEndpoints.ts';
import { askPool, MOST_WORKERS } from '../../workers/studyPool.ts';
import { Recent } from './recent.ts';
import { studyKey } from './studyKey.ts';
import { studyQuestion } from './useQuestion.ts';

/** Quick points travel together, so that messages do not cost more than solving. */
const BATCH = { milliseconds: 50, most: 64 };
const KEPT_ESTIMATES = 400_000;

const solved = new Recent<Point>(KEPT_ESTIMATES);
let millisecondsEach = 10;

function keep({ net }: Study, key: string, point: Point): void {
  solved.set(key, point, 10 + net.places.length + net.transitions.length + net.measures.length);
}

/** The main results are a point like any other. */
function keepPresent(): void {
  const { net, solution, freshness, milliseconds } = useResults.getState();
  if (!net || !solution || freshness !== 'current') return;
  const study = { net, question: studyQuestion() };
  keep(study, studyKey(study), { parameters: new Map(), solution });
  millisecondsEach = milliseconds ?? millisecondsEach;
}

/**
 * Solves the net with each set of values, in that order but over all free cores, and none of them twice.
 * `onSome` sees the answers so far.
 */
export async function solvePoints(
  study: Study,
  wanted: Point['parameters'][],
  signal: AbortSignal,
  onSome?: (points: (Point | undefined)[]) => void,
): Promise<Point[]> {
  keepPresent();
  const keys = wanted.map((values) => studyKey(study, values));
  const points = keys.map((key) => solved.get(key));
  const waiting = points.flatMap((point, index) => (point ? [] : index));
  // Along a count nobody knows how large the state spaces get, so one worker at a time holds one.
  const variesCount = [...wholeParameters(study.net)].some((name) =>
    wanted.some((one) => one.get(name) !== wanted[0].get(name)),
  );
  let most = variesCount ? 1 : BATCH.most;

  async function work(): Promise<void> {
    while (waiting.length) {
      const taken = waiting.splice(0, Math.max(1, Math.min(most, BATCH.milliseconds / millisecondsEach)));
      const values = taken.map((index) => wanted[index]);
      const { answer, milliseconds } = await askPool('points', { ...study, values }, { signal });
      millisecondsEach = milliseconds / values.length;
      most = Math.min(BATCH.most, most + 1);
      taken.forEach((index, at) => {
        points[index] = answer[at];
        keep(study, keys[index], answer[at]);
      });
      if (points.includes(undefined)) onSome?.([...points]);
    }
  }
  if (waiting.length && waiting.length < wanted.length) onSome?.([...points]);
  await Promise.all(Array.from({ length: variesCount ? 1 : MOST_WORKERS }, work));
  return points.filter((point) => point !== undefined);
}

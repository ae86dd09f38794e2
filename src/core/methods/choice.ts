import { type ErrorCode, SemiflowError, toFailure } from '../errors.ts';
import { intersectBounds, withinBounds } from './bounds/intersect.ts';
import type { Method } from './method.ts';
import type { Solution } from './solution.ts';

/** These say that there is no answer, not that one method lacks it. */
const PROOFS: ErrorCode[] = ['timeless-trap', 'not-ergodic', 'invalid-net'];

interface Refusal {
  method: Method;
  error: SemiflowError;
}

/**
 * Tries the methods in turn, and takes the first answer; bounds, which come last, are all taken and intersected.
 * A net with too many states is often saturated, where an estimate may stray past a bound, so it is held within them.
 * An answer that is not exact says why no exact method gave one; `explain` makes its early numbers say so too.
 */
export async function chooseAmong(
  candidates: Method[],
  run: (method: Method, explain: (unsettled: Solution) => Solution) => Promise<Solution>,
): Promise<Solution> {
  const refusals: Refusal[] = [];
  const bounds: Solution[] = [];
  let estimate: Solution | undefined;
  for (const method of candidates) {
    if (estimate && method.kind !== 'bounds') continue;
    try {
      const solution = await run(method, (early) => (early.kind === 'exact' ? early : explained(early, refusals)));
      if (solution.kind === 'exact') return solution;
      if (solution.kind === 'bounds') bounds.push(solution);
      else estimate = explained(solution, refusals);
      if (estimate && !estimate.insteadOfExact?.atStateLimit) return estimate;
    } catch (error) {
      if (!(error instanceof SemiflowError) || PROOFS.includes(error.code)) throw error;
      refusals.push({ method, error });
    }
  }
  if (estimate) return bounds.length ? withinBounds(estimate, intersectBounds(bounds)) : estimate;
  if (bounds.length) return explained(intersectBounds(bounds), refusals);
  throw mostTelling(refusals).error;
}

/** A method that applied and then failed says more than one that never began. */
function mostTelling(refusals: Refusal[]): Refusal {
  return refusals.find(({ error }) => error.code !== 'not-applicable') ?? refusals[0];
}

function explained(solution: Solution, refusals: Refusal[]): Solution {
  const exact = refusals.filter(({ method }) => method.kind === 'exact');
  if (!exact.length) return solution;
  const telling = mostTelling(exact);
  const wider =
    telling.error.code === 'not-applicable' && exact.find(({ method }) => method.generalises === telling.method.id);
  const failure = toFailure((wider || telling).error);
  return {
    ...solution,
    insteadOfExact: failure,
    warnings: [`No exact method gave an answer. ${failure.message}`, ...solution.warnings],
  };
}

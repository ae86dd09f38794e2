import { transient } from '../../../numerics/transient/transient.ts';
import type { Chain } from '../../../states/chain.ts';
import type { Task } from '../../../task.ts';
import type { Solution } from '../../solution.ts';
import { longRunOf } from './longRun.ts';
import { passageTerms } from './passageTerms.ts';
import { resultsOf } from './results.ts';

export async function solveOverTime(chain: Chain, times: number[], task: Task): Promise<Solution[]> {
  const passages = await passageTerms(chain, task, times);
  const limit = async () => (await longRunOf(chain, task)).longRun;
  const solutions: Solution[] = [];
  for await (const { distribution, accuracy } of transient({ ...chain, limit }, times, task)) {
    const results = await resultsOf(chain, distribution, (term) => passages(term, solutions.length), task);
    // Little's law holds only in the long run, and a distribution for each point of a curve is too much to send.
    for (const [name, { value, utilisation, distribution: tokens }] of results.places) {
      results.places.set(name, { value, utilisation, ...(times.length === 1 && { distribution: tokens }) });
    }
    solutions.push({ method: 'ctmc', kind: 'exact', states: chain.graph.size, accuracy, ...results, warnings: [] });
  }
  return solutions;
}

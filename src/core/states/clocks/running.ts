import type { Marking } from '../../net/model.ts';
import type { Task } from '../../task.ts';
import type { Chain } from '../chain.ts';
import { forEachMarking } from '../observe.ts';

/**
 * By timed transition, the probability that a clock runs and the mean number that do. It reads the markings, since
 * where states remember clocks a transition no longer has one edge in each state that enables it.
 */
export async function observeClocks(chain: Chain, distribution: Float64Array, task: Task) {
  const { rule } = chain;
  const firable = new Int32Array(rule.model.transitions.length);
  const utilisation = new Float64Array(firable.length);
  const busyServers = new Float64Array(firable.length);
  await forEachMarking(chain, task, (marking: Marking, at) => {
    for (let left = rule.findFirable(marking, firable); left > 0; left--) {
      const t = firable[left - 1];
      utilisation[t] += distribution[at];
      busyServers[t] += distribution[at] * rule.clocks(t, marking);
    }
  });
  return { utilisation, busyServers };
}

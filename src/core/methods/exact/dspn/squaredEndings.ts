import { occupation } from '../../../numerics/transient/occupation.ts';
import type { Chain } from '../../../states/chain.ts';
import type { WideGraph } from '../../../states/clocks/widener.ts';
import type { Task } from '../../../task.ts';

/**
 * The rate at which a delay that began in state r must end in state s: the probability that it ends there, over the
 * mean time spent there. With these rates a Markov chain spends that time and ends with that probability, since
 * ∫ exp(Q t) dt · Q = exp(Q d) − I.
 *
 * No delay ends in `endless`, so it holds the subordinated generator Q. `running` lists the states of that.
 */
export async function squaredEndings(
  graph: WideGraph,
  endless: Chain,
  { clock, delay, running }: { clock: number; delay: number; running: Set<number> },
  task: Task,
): Promise<(began: number, state: number) => number> {
  const position = new Map([...running].map((state, at) => [state, at]));
  const preEmpted = position.size;
  const rates = Array.from({ length: preEmpted + 1 }, () => new Float64Array(preEmpted + 1));
  const { size, start, target, label } = endless.graph;
  const wide = (at: number) => (endless.tangible ? endless.tangible[at] : at);
  const positionOf = (at: number) => position.get(graph.markings.origin[wide(at)]) ?? preEmpted;
  const filled = new Set([preEmpted]);
  for (let at = 0; at < size; at++) {
    const from = positionOf(at);
    if (filled.has(from)) continue;
    filled.add(from);
    for (let edge = start[at]; edge < start[at + 1]; edge++) {
      const keepsClock = graph.memoryOf(wide(target[edge]))[clock] > 0;
      rates[from][keepsClock ? positionOf(target[edge]) : preEmpted] += endless.rates[label[edge]];
    }
  }
  const { after, spent } = await occupation(rates, delay, task);
  return (began, state) => {
    const [from, to] = [position.get(began) ?? preEmpted, position.get(state) ?? preEmpted];
    return spent[from][to] > 0 ? after[from][to] / spent[from][to] : 1 / delay;
  };
}

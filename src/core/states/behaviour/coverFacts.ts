import type { Task } from '../../task.ts';
import type { StateGraph } from '../explorer.ts';
import type { FiringRule } from '../firingRule.ts';
import { coverabilityGraph, OMEGA } from './coverability.ts';
import { Futures } from './futures.ts';
import { COVERING_BUDGET } from './survey.ts';

/**
 * What a coverability graph proves beyond bounds. Each reachable marking lies between a node and that node's floor,
 * where ω is 0: it can do no more than the node, and no less than the floor.
 */
export async function coverFacts(graph: StateGraph, cover: StateGraph, rule: FiringRule, task: Task) {
  const { length: count } = rule.model.transitions;
  const futures = await Futures.of(cover, task);
  const firstWithout = await futures.firstWithout(count, task, nodesOfStates(graph, cover));

  const budget = { left: COVERING_BUDGET };
  const firable = new Int32Array(count);
  let live = [...new Set(cover.label)];
  let neverDead = true;
  for (let node = 0; node < cover.size && neverDead; node++) {
    const floor = cover.markings.read(node).map((tokens) => (tokens === OMEGA ? 0 : tokens));
    neverDead = rule.findFirable(floor, firable) > 0;
    const fired = new Set(live.length ? (await coverabilityGraph(rule, budget, task, floor))?.label : []);
    live = live.filter((t) => fired.has(t));
  }
  return { firstWithout, live: new Set(live), neverDead };
}

/** By state, the node that the same firings lead to. */
function nodesOfStates(graph: StateGraph, cover: StateGraph): Int32Array {
  const nodes = new Int32Array(graph.markings.size);
  for (let state = 1; state < nodes.length; state++) {
    const source = graph.parent[state];
    const { transition } = graph.labels[graph.label[graph.target.indexOf(state, graph.start[source])]];
    nodes[state] = cover.target[cover.label.indexOf(transition, cover.start[nodes[source]])];
  }
  return nodes;
}

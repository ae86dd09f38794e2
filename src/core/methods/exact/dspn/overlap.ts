import { describeMarking } from '../../../net/model.ts';
import type { Objection } from '../../../net/objection.ts';
import type { StateGraph } from '../../../states/explorer.ts';
import type { FiringRule } from '../../../states/firingRule.ts';
import type { Task } from '../../../task.ts';

/**
 * The nearest marking in which two fixed delays run. Up to there any enabled transition can win its race, so the
 * timed net does reach it.
 */
export async function overlapObjections(graph: StateGraph, rule: FiringRule, task: Task): Promise<Objection[]> {
  const { size, start, label, labels, vanishing, markings } = graph;
  const { places, transitions } = rule.model;
  const marking = markings.read(0);
  const fixedClocks = labels.map(({ transition, witness }) =>
    transitions[transition].delay.type === 'deterministic'
      ? rule.clocks(transition, markings.read(witness, marking))
      : 0,
  );
  let first = -1;
  await task.inChunks(size, (from, to) => {
    for (let state = from; state < to && first < 0; state++) {
      let clocks = 0;
      for (let edge = start[state]; edge < start[state + 1]; edge++) clocks += fixedClocks[label[edge]];
      if (clocks > 1 && !vanishing[state]) first = state;
    }
  });
  if (first < 0) return [];
  const running = [...label.subarray(start[first], start[first + 1])].filter((index) => fixedClocks[index] > 0);
  const nodes = running.slice(0, 2).map((index) => transitions[labels[index].transition].name);
  const clocks = nodes.length > 1 ? `The fixed delays of ${nodes.join(' and ')}` : `Two fixed delays of ${nodes[0]}`;
  const where = describeMarking(places, markings.read(first));
  return [{ message: `${clocks} run at the same time (with ${where}), and this method can follow only one.`, nodes }];
}

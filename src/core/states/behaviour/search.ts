import { Binder, type Field } from '../../net/binding/binder.ts';
import { ANY } from '../../net/binding/ranges.ts';
import { problemsError } from '../../net/compile.ts';
import type { Net } from '../../net/schema.ts';
import type { Task } from '../../task.ts';
import type { StateGraph } from '../explorer.ts';

const CONDITION: Field = {
  subject: { kind: 'measure', key: '', title: 'the search', nodes: [] },
  path: 'condition',
  noun: 'condition',
  range: ANY,
  reads: 'state',
};

/** A condition on markings, such as `#queue > 2 && !deadlock`, or what is wrong with it. */
export function bindCondition(net: Net, text: string) {
  const binder = new Binder(net);
  return { condition: binder.quantity(text, CONDITION), problem: binder.problems.at(0) };
}

/** The explored states that meet a condition, nearest first. */
export async function statesWhere(graph: StateGraph, net: Net, text: string, task: Task): Promise<Int32Array> {
  const { condition, problem } = bindCondition(net, text);
  if (problem) throw problemsError([problem]);
  const { size, start, markings } = graph;
  const marking = markings.read(0);
  const states = new Int32Array(size);
  let count = 0;
  await task.inChunks(size, (from, to) => {
    for (let state = from; state < to; state++) {
      if (condition.at(markings.read(state, marking), start[state] === start[state + 1])) states[count++] = state;
    }
  });
  return states.slice(0, count);
}

import { findComponents } from '../numerics/components.ts';
import { GraphBuilder, type LabelledGraph } from '../numerics/sparse.ts';
import type { Task } from '../task.ts';
import type { StateGraph } from './explorer.ts';
import type { MixedGraph } from './vanishing.ts';

/**
 * A state graph up to the first time that a condition holds. Its last two states absorb: the one before last stands
 * for every marking that meets the condition, and the last for every one from which none can be reached.
 */
export interface PassageGraph extends MixedGraph {
  /** Whether the last state can be reached. */
  mayMiss: boolean;
}

/** `isGoal` is by state and must not hold in state 0. Undefined when no goal can be reached. */
export async function passageGraphOf(
  states: StateGraph,
  isGoal: Uint8Array,
  task: Task,
): Promise<PassageGraph | undefined> {
  const { start, target, label } = states;
  const hopeful = await reachesGoal(states, isGoal, task);
  if (!hopeful[0]) return undefined;

  const position = new Int32Array(states.size).fill(-1);
  const order = new Int32Array(states.size);
  position[0] = 0;
  let count = 1;
  let mayMiss = false;
  for (let at = 0; at < count; at++) {
    for (let edge = start[order[at]]; edge < start[order[at] + 1]; edge++) {
      const next = target[edge];
      if (position[next] >= 0 || isGoal[next]) continue;
      if (hopeful[next]) {
        position[next] = count;
        order[count++] = next;
      } else mayMiss = true;
    }
    if (at % 8192 === 0 && task.due) await task.pause();
  }

  const builder = new GraphBuilder();
  const vanishing = new Uint8Array(count + 2);
  await task.inChunks(count, (from, to) => {
    for (let at = from; at < to; at++) {
      vanishing[at] = states.vanishing[order[at]];
      for (let edge = start[order[at]]; edge < start[order[at] + 1]; edge++) {
        const next = target[edge];
        builder.add(position[next] >= 0 ? position[next] : count + 1 - isGoal[next], label[edge]);
      }
      builder.endRow();
    }
  });
  builder.endRow();
  builder.endRow();
  const tangibleCount = vanishing.reduce((total, flag) => total + 1 - flag, 0);
  return { ...builder.build(), vanishing, tangibleCount, mayMiss };
}

/** By state that is no goal, 1 when one can be reached from it. */
async function reachesGoal(graph: LabelledGraph, isGoal: Uint8Array, task: Task): Promise<Uint8Array> {
  const { start, target } = graph;
  const { count, componentOf, states } = await findComponents(
    graph,
    task,
    isGoal.map((goal) => 1 - goal),
  );
  const hopeful = new Uint8Array(count);
  await task.inChunks(states.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const state = states[at];
      for (let edge = start[state]; edge < start[state + 1]; edge++) {
        hopeful[componentOf[state]] |= isGoal[target[edge]] || hopeful[componentOf[target[edge]]];
      }
    }
  });
  return isGoal.map((goal, state) => (goal ? 0 : hopeful[componentOf[state]]));
}

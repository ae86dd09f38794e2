import { indicesWhere } from '../../numerics/arrays.ts';
import type { Task } from '../../task.ts';
import { statesWhere } from '../behaviour/search.ts';
import type { StateView } from './stateView.ts';

export interface Listing {
  /** A column, or the index of a place. */
  sortBy: 'state' | 'probability' | 'sojourn' | number;
  descending: boolean;
  /** A condition on markings; empty for all. */
  filter: string;
  showVanishing: boolean;
}

/** The rows of the state table. Equal rows stay in the order of their states. */
export async function listStates(view: StateView, listing: Listing, task: Task): Promise<Int32Array> {
  const { graph, model } = view;
  const { sortBy, descending, filter, showVanishing } = listing;
  const met = filter.trim() ? await statesWhere(graph, model.net, filter, task) : indicesWhere(graph.size, () => true);
  const states = showVanishing ? met : met.filter((state) => !graph.vanishing[state]);
  if (sortBy === 'state') return descending ? states.reverse() : states;

  const marking = graph.markings.read(0);
  const keys = new Float64Array(states.length);
  await task.inChunks(states.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const state = states[at];
      const key = typeof sortBy === 'number' ? graph.markings.read(state, marking)[sortBy] : view[sortBy]?.[state];
      keys[at] = (key ?? 0) * (descending ? -1 : 1);
    }
  });
  return sortByKeys({ states, keys }, task);
}

interface Rows {
  states: Int32Array;
  keys: Float64Array;
}

/** A merge sort, since the built-in one cannot give way during the seconds that millions of rows take. */
async function sortByKeys(unsorted: Rows, task: Task): Promise<Int32Array> {
  const { length } = unsorted.states;
  let rows = unsorted;
  let merged: Rows = { states: new Int32Array(length), keys: new Float64Array(length) };
  for (let run = 1; run < length; run *= 2) {
    for (let from = 0; from < length; from += 2 * run) {
      merge(rows, merged, from, Math.min(length, from + run), Math.min(length, from + 2 * run));
    }
    [rows, merged] = [merged, rows];
    if (task.due) await task.pause({ stage: 'Sorting' });
  }
  return rows.states;
}

function merge({ states, keys }: Rows, into: Rows, from: number, middle: number, to: number): void {
  for (let at = from, left = from, right = middle; at < to; at++) {
    const taken = right === to || (left < middle && keys[left] <= keys[right]) ? left++ : right++;
    into.states[at] = states[taken];
    into.keys[at] = keys[taken];
  }
}

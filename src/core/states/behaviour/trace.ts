import type { Model } from '../../net/model.ts';
import { type StateGraph, stepsBetween } from '../explorer.ts';
import type { Trace } from './verdicts.ts';

const MOST_LISTED = 10_000;

export function traceTo(graph: StateGraph, { transitions }: Model, state: number): Trace {
  let length = 0;
  for (let at = state; at > 0; at = graph.parent[at]) length++;
  const marking = [...graph.markings.read(state)];
  if (length > MOST_LISTED) return { marking, length };
  const sequence = stepsBetween(graph, 0, state).map(({ transition }) => transitions[transition].name);
  return { marking, length, sequence };
}

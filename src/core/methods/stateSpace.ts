import type { Model } from '../net/model.ts';
import { type Chain, ChainBuilder } from '../states/chain.ts';
import { Explorer, type Limits } from '../states/explorer.ts';
import { FiringRule } from '../states/firingRule.ts';
import { structureKey } from '../states/structureKey.ts';
import { type Context, DEFAULT_MAX_STATES, type Question } from './method.ts';
import { Slot, type Workspace } from './workspace.ts';

const BYTES_PER_STATE = 400;

export function limitsOf({ maxStates = DEFAULT_MAX_STATES, maxMemory }: Question): Limits {
  return { maxStates, maxMemory: maxMemory ?? BYTES_PER_STATE * Math.max(maxStates, DEFAULT_MAX_STATES) };
}

interface StateSpace {
  explorer: Explorer;
  builder?: ChainBuilder;
}

const STATE_SPACE = new Slot<StateSpace>();

/** The state graph is kept, so other rates need no exploring and a cancelled run loses nothing. */
export function stateSpaceOf(rule: FiringRule, workspace: Workspace): StateSpace {
  const find = () =>
    workspace.keep<StateSpace>(STATE_SPACE, structureKey(rule), () => ({ explorer: new Explorer(rule) }));
  const space = find();
  if (space.explorer.adopt(rule)) return space;
  workspace.drop(STATE_SPACE);
  return find();
}

export async function chainOf(model: Model, question: Question, { task, workspace }: Context): Promise<Chain> {
  const rule = new FiringRule(model);
  const space = stateSpaceOf(rule, workspace);
  const states = await space.explorer.explore(limitsOf(question), task);
  space.builder ??= new ChainBuilder(states);
  return space.builder.build(rule, task);
}

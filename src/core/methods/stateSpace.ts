import { SemiflowError } from '../errors.ts';
import type { Model } from '../net/model.ts';
import { type Chain, ChainBuilder, type Rating, ratingOf } from '../states/chain.ts';
import { Stages, stagesKey } from '../states/clocks/stages.ts';
import { Explorer, type Limits, type StateGraph } from '../states/explorer.ts';
import { FiringRule } from '../states/firingRule.ts';
import { structureKey } from '../states/structureKey.ts';
import { atomicModelOf } from '../states/threePhase/atomicModel.ts';
import { type Context, DEFAULT_MAX_STATES, type Question } from './method.ts';
import { Slot, type Workspace } from './workspace.ts';

const BYTES_PER_STATE = 400;

export function limitsOf({ maxStates = DEFAULT_MAX_STATES, maxMemory }: Question): Limits {
  return { maxStates, maxMemory: maxMemory ?? BYTES_PER_STATE * Math.max(maxStates, DEFAULT_MAX_STATES) };
}

interface StateSpace {
  explorer: Explorer;
  builder?: ChainBuilder;
  staged?: { key: string; stages: Stages; builder?: ChainBuilder };
}

/** A three-phase net has two graphs in use at once: that of its markings, and that of its firings in progress. */
const SLOTS = { atomic: new Slot<StateSpace>(), threePhase: new Slot<StateSpace>() };

/** The state graph is kept, so other rates need no exploring and a cancelled run loses nothing. */
export function stateSpaceOf(rule: FiringRule, workspace: Workspace): StateSpace {
  const slot = rule.model.threePhase ? SLOTS.threePhase : SLOTS.atomic;
  if (!rule.model.threePhase && rule.model.net.firing === 'atomic') workspace.drop(SLOTS.threePhase);
  const find = () => workspace.keep<StateSpace>(slot, structureKey(rule), () => ({ explorer: new Explorer(rule) }));
  const space = find();
  if (space.explorer.adopt(rule)) return space;
  workspace.drop(slot);
  return find();
}

export interface RatedGraph {
  rule: FiringRule;
  /** It and its `states` are the same objects for as long as only rates change. */
  builder: ChainBuilder;
  rating: Rating;
  /** By transition with a phase-type delay, the stages of its clocks in a state. Absent when there are none. */
  stagesIn?(state: number): Map<number, number[]>;
}

/** The states of a net: markings, with firings in progress and the stages of phase-type clocks where it has them. */
export async function ratedGraphOf(model: Model, question: Question, context: Context): Promise<RatedGraph> {
  const { task, workspace } = context;
  const rule = new FiringRule(atomicModelOf(model));
  const space = stateSpaceOf(rule, workspace);
  const explored = await space.explorer.explore(limitsOf(question), task);
  space.builder ??= new ChainBuilder(explored);
  const plain = ratingOf(explored, rule);
  const key = stagesKey(rule);
  if (space.staged?.key !== key) {
    space.staged = undefined;
    if (!key) return { rule, builder: space.builder, rating: plain };
    space.staged = { key, stages: await Stages.over(space.builder.states, rule, task) };
  }
  const { stages } = space.staged;
  const states = await stages.widener.build(limitsOf(question), task);
  space.staged.builder ??= new ChainBuilder(states);
  const stagesIn = (state: number) => stages.describe(states.memoryOf(state));
  return { rule, builder: space.staged.builder, rating: stages.rate(rule, plain), stagesIn };
}

/** Of a net whose delays are immediate, exponential or of phase type. */
export async function chainOf(model: Model, question: Question, context: Context): Promise<Chain> {
  const { rule, builder, rating } = await ratedGraphOf(model, question, context);
  return builder.build(rule, context.task, rating);
}

/** Tangible markings after which `searchMarkings` looks at what it has. */
const LOOKS = [1000, 30_000];

/**
 * Explores only as far as it takes to find something, and leaves every failure for the run to report.
 * `look` may be given a part of the graph, whose edges lead to markings beyond its `size`.
 */
export async function searchMarkings<Found>(
  rule: FiringRule,
  question: Question,
  { task, workspace }: Context,
  look: (graph: StateGraph) => Promise<Found[]>,
): Promise<Found[]> {
  const limits = limitsOf(question);
  try {
    const { explorer } = stateSpaceOf(rule, workspace);
    for (const maxStates of [...LOOKS.filter((most) => most < limits.maxStates), limits.maxStates]) {
      const pastPump = maxStates < limits.maxStates;
      const whole = await explorer.explore({ ...limits, maxStates }, task, pastPump).catch(unlessRefusal);
      const found = await look(whole ?? explorer.exploredPart());
      if (whole || found.length) return found;
    }
  } catch (error) {
    unlessRefusal(error);
  }
  return [];
}

function unlessRefusal(error: unknown): undefined {
  if (!(error instanceof SemiflowError)) throw error;
}

import { EXIT, type Phases, phasesOf } from '../../net/delays/phases.ts';
import type { Task } from '../../task.ts';
import { counted, listNames } from '../../text.ts';
import type { Rating } from '../chain.ts';
import type { StateGraph } from '../explorer.ts';
import type { FiringRule } from '../firingRule.ts';
import { ClockLists, type ClockMove } from './clockLists.ts';
import { ClockMemory } from './memory.ts';
import { type Step, Widener, type Widening } from './widener.ts';

/** The stage that a clock leaves when it is drawn. */
const NEW = -2;

/** A firing that keeps the intensity of its label, or the move of a clock. */
type StageStep = Step & ({ label: number } | Omit<ClockMove, 'next'>);

interface Timer {
  transition: number;
  name: string;
  memory: ClockMemory;
  lists: ClockLists;
  firstStages: number[];
}

const stagedTransitions = (rule: FiringRule) =>
  rule.model.transitions.flatMap(({ delay, memory }, transition) => {
    const phases = rule.neverFires(transition) ? undefined : phasesOf(delay);
    return phases ? [{ transition, phases, memory }] : [];
  });

/** Equal for two nets with the same marking graph whose stages also join in the same way. Empty if there are none. */
export function stagesKey(rule: FiringRule): string {
  return stagedTransitions(rule)
    .map(({ transition, phases, memory }) => `${transition} ${memory} ${phases.shape}`)
    .join();
}

/**
 * The state graph of a net with phase-type delays (Haddad and Moreaux, section 3.5): a marking, and for each such
 * transition the stages of its clocks. Any of these clocks can end first, so the markings are those of `base`.
 * Clocks are drawn only once time can pass, in added vanishing states that repeat a tangible marking.
 */
export class Stages implements Widening<StageStep> {
  readonly initial: Int32Array;
  readonly widener: Widener<StageStep>;
  private readonly next: Int32Array;
  private readonly plainSteps: StageStep[];
  private readonly moveSteps = new WeakMap<ClockMove, StageStep>();
  private readonly steps = new Map<string, StageStep>();
  /** By transition, its position in `timers`, or -1. */
  private readonly timerOf: number[];

  private constructor(
    private readonly base: StateGraph,
    private readonly timers: Timer[],
    rule: FiringRule,
  ) {
    this.timerOf = rule.model.transitions.map((_, t) => timers.findIndex(({ transition }) => transition === t));
    this.plainSteps = base.labels.map(({ transition }, label) => ({ transition, label }));
    this.next = new Int32Array(timers.length);
    this.initial = this.arrive(0, -1).slice();
    this.widener = new Widener(base, this);
  }

  static async over(base: StateGraph, rule: FiringRule, task: Task): Promise<Stages> {
    const timers: Timer[] = [];
    for (const { transition, phases } of stagedTransitions(rule)) {
      const { name, servers } = rule.model.transitions[transition];
      const memory = await ClockMemory.of(base, rule, transition, task);
      const lists = new ClockLists(phases, servers > 1 && (await memory.stopsSome(task)));
      timers.push({ transition, name, memory, lists, firstStages: [...phases.initial.keys()] });
    }
    return new Stages(base, timers, rule);
  }

  /** `rule` must have the same `stagesKey`, and `plain` is its rating of `base`. */
  rate(rule: FiringRule, plain: Rating): Rating {
    const phases = rule.model.transitions.map(({ delay }) => phasesOf(delay) as Phases);
    return this.widener.rate((step) => {
      if ('label' in step) return plain.intensities[step.label];
      const { initial, movesFrom } = phases[step.transition];
      return step.count * ((step.from === NEW ? initial : movesFrom(step.from)).get(step.to) ?? 0);
    });
  }

  /** By transition with clocks, their stages; oldest first where their order matters. */
  describe(memory: Int32Array): Map<number, number[]> {
    return new Map(
      this.timers.flatMap(({ transition, lists }, at) =>
        memory[at] ? [[transition, lists.stagesOf(memory[at])]] : [],
      ),
    );
  }

  expand(origin: number, memory: Int32Array, edge: (target: number, memory: Int32Array, step: StageStep) => void) {
    const { start, target, label, labels, vanishing } = this.base;
    const { timers, next } = this;
    const lacking = vanishing[origin]
      ? -1
      : timers.findIndex((timer, at) => timer.lists.sizes[memory[at]] < timer.memory.wanted[origin]);
    if (lacking >= 0) {
      const { transition, lists, firstStages } = timers[lacking];
      next.set(memory);
      for (const stage of firstStages) {
        next[lacking] = lists.withNewest(memory[lacking], stage, 1);
        edge(origin, next, this.stepOf(transition, { from: NEW, to: stage, count: 1 }));
      }
      return true;
    }
    for (let at = start[origin]; at < start[origin + 1]; at++) {
      const { transition } = labels[label[at]];
      const own = this.timerOf[transition];
      if (own < 0) {
        next.set(memory);
        edge(target[at], this.arrive(target[at], transition), this.plainSteps[label[at]]);
        continue;
      }
      for (const move of timers[own].lists.moves(memory[own], timers[own].memory.wanted[origin])) {
        const step = this.moveSteps.get(move) ?? this.stepOf(transition, move);
        this.moveSteps.set(move, step);
        next.set(memory);
        next[own] = move.next;
        if (move.to === EXIT) edge(target[at], this.arrive(target[at], transition), step);
        else edge(origin, next, step);
      }
    }
    return vanishing[origin] === 1;
  }

  excess(states: number): string {
    const names = listNames(this.timers.map(({ name }) => name));
    return `With the stages of ${names} the net has more than ${counted(states, 'state')}. Raise the state limit, or try fewer stages, servers or tokens.`;
  }

  /** Applies to `next` what a firing into `state` does to the clocks, and starts those that need no draw. */
  private arrive(state: number, fired: number): Int32Array {
    const { timers, next } = this;
    for (let at = 0; at < timers.length; at++) {
      const { memory, lists, firstStages } = timers[at];
      const list = lists.oldest(next[at], memory.kept(lists.sizes[next[at]], fired, state));
      const lack = this.base.vanishing[state] ? 0 : memory.wanted[state] - lists.sizes[list];
      next[at] = lack > 0 && firstStages.length === 1 ? lists.withNewest(list, firstStages[0], lack) : list;
    }
    return next;
  }

  private stepOf(transition: number, { from, to, count }: Omit<ClockMove, 'next'>): StageStep {
    const key = `${transition} ${from} ${to} ${count}`;
    const step = this.steps.get(key) ?? { transition, silent: to !== EXIT, from, to, count };
    this.steps.set(key, step);
    return step;
  }
}

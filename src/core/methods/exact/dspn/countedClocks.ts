import { endingRates } from '../../../numerics/transient/poissonClock.ts';
import { ChainBuilder, type Rating } from '../../../states/chain.ts';
import { ClockMemory } from '../../../states/clocks/memory.ts';
import { type Step, Widener, type Widening } from '../../../states/clocks/widener.ts';
import type { Limits, StateGraph } from '../../../states/explorer.ts';
import type { FiringRule } from '../../../states/firingRule.ts';
import type { Task } from '../../../task.ts';
import { counted, formatCount } from '../../../text.ts';

/** A fixed delay, with the Poisson process that uniformises its subordinated chain. */
export interface FixedClock {
  transition: number;
  name: string;
  delay: number;
  pace: number;
  /** Events beyond this many are no longer counted. */
  last: number;
}

/** A move of the net itself, an event that changes nothing in `state`, or the end of a delay after some `events`. */
type CountedStep = Step & ({ label: number } | { clock: number; state: number } | { clock: number; events: number });

/** Widens a state graph by the number of Poisson events that each fixed delay has seen; 0 also where it has no clock. */
export class CountedClocks implements Widening<CountedStep> {
  readonly initial: Int32Array;
  private readonly widener: Widener<CountedStep>;
  private builder: ChainBuilder | undefined;
  private readonly next: Int32Array;
  private readonly plainSteps: CountedStep[];
  private readonly idleSteps: CountedStep[] = [];
  private readonly endSteps: CountedStep[][];

  private constructor(
    private readonly base: StateGraph,
    private readonly clocks: FixedClock[],
    private readonly memories: ClockMemory[],
  ) {
    this.initial = new Int32Array(clocks.length);
    this.next = this.initial.slice();
    this.plainSteps = base.labels.map(({ transition, silent }, label) => ({ transition, silent, label }));
    this.endSteps = clocks.map(() => []);
    this.widener = new Widener(base, this);
  }

  static async over(base: StateGraph, clocks: FixedClock[], rule: FiringRule, task: Task): Promise<CountedClocks> {
    const memories: ClockMemory[] = [];
    for (const { transition } of clocks) memories.push(await ClockMemory.of(base, rule, transition, task));
    return new CountedClocks(base, clocks, memories);
  }

  /** `clocks` may differ from the first ones in delay and pace. `leaving` is by state, the rate of its other moves. */
  async chain(
    rule: FiringRule,
    clocks: FixedClock[],
    plain: Rating,
    leaving: Float64Array,
    limits: Limits,
    task: Task,
  ) {
    const graph = await this.widener.build(limits, task);
    this.builder ??= new ChainBuilder(graph);
    const endings = clocks.map(({ delay, pace, last }) => endingRates(delay, pace, last));
    const rating = this.widener.rate((step) => {
      if ('label' in step) return plain.intensities[step.label];
      return 'state' in step ? clocks[step.clock].pace - leaving[step.state] : endings[step.clock][step.events];
    });
    return { graph, chain: await this.builder.build(rule, task, rating) };
  }

  expand(origin: number, events: Int32Array, edge: (target: number, events: Int32Array, step: CountedStep) => void) {
    const { start, target, label, vanishing } = this.base;
    const { clocks, memories, next } = this;
    const clock = vanishing[origin] ? -1 : memories.findIndex(({ wanted }) => wanted[origin] > 0);
    const running = clock < 0 ? undefined : clocks[clock];
    const countEvent = () => {
      for (let at = 0; at < next.length; at++) next[at] = events[at];
      if (running && next[clock] < running.last) next[clock]++;
    };
    if (running && events[clock] < running.last) {
      countEvent();
      this.idleSteps[origin] ??= { transition: running.transition, silent: true, clock, state: origin };
      edge(origin, next, this.idleSteps[origin]);
    }
    for (let at = start[origin]; at < start[origin + 1]; at++) {
      let step = this.plainSteps[label[at]];
      const { transition, silent } = step;
      countEvent();
      if (transition === running?.transition) {
        this.endSteps[clock][events[clock]] ??= { transition, clock, events: events[clock] };
        step = this.endSteps[clock][events[clock]];
        next[clock] = 0;
      }
      for (let other = 0; other < next.length && !silent; other++) {
        if (next[other] > 0 && memories[other].kept(1, transition, target[at]) === 0) next[other] = 0;
      }
      edge(target[at], next, step);
    }
    return vanishing[origin] === 1;
  }

  excess(): string {
    return tooManyEvents(this.clocks, this.base.tangibleCount);
  }
}

export function tooManyEvents(clocks: FixedClock[], states: number): string {
  const { name, last } = clocks.reduce((most, clock) => (clock.last > most.last ? clock : most));
  return `Following ${counted(states, 'state')} through the ${formatCount(last)} events that can fall within the delay of ${name} takes more memory than is allowed. Try fewer tokens or a shorter delay, or make the fastest transitions immediate.`;
}

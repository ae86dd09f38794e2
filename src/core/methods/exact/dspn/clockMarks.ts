import { ClockMemory } from '../../../states/clocks/memory.ts';
import type { Step, Widening } from '../../../states/clocks/widener.ts';
import type { StateGraph } from '../../../states/explorer.ts';
import type { FiringRule } from '../../../states/firingRule.ts';
import type { Task } from '../../../task.ts';
import { counted, formatCount } from '../../../text.ts';
import type { FixedClock } from './fixedClocks.ts';

export type MarkedStep = Step &
  (
    | { kind: 'move'; label: number }
    /** An event of the Poisson process that changes nothing. */
    | { kind: 'idle'; clock: number; state: number }
    | { kind: 'end'; clock: number; state: number; mark: number }
  );

/**
 * Widens a state graph by a mark for each fixed delay. It is 0 while the clock is new or absent. Later it is the number
 * of Poisson events that the clock has seen or, for squaring, 1 more than the state in which it started.
 */
export class ClockMarks implements Widening<MarkedStep> {
  readonly initial: Int32Array;
  private readonly next: Int32Array;
  private readonly moves: MarkedStep[];
  private readonly idles = new Map<number, MarkedStep>();
  private readonly ends: Map<number, MarkedStep>[];

  private constructor(
    private readonly base: StateGraph,
    private readonly clocks: FixedClock[],
    private readonly memories: ClockMemory[],
    private readonly stops: Uint8Array | undefined,
  ) {
    this.initial = new Int32Array(clocks.length);
    this.next = this.initial.slice();
    this.moves = base.labels.map(({ transition, silent }, label) => ({ kind: 'move', transition, silent, label }));
    this.ends = clocks.map(() => new Map());
  }

  /** The states marked in `stops` are never left. */
  static async over(base: StateGraph, clocks: FixedClock[], rule: FiringRule, task: Task, stops?: Uint8Array) {
    const memories: ClockMemory[] = [];
    for (const { transition } of clocks) memories.push(await ClockMemory.of(base, rule, transition, task));
    return new ClockMarks(base, clocks, memories, stops);
  }

  expand(origin: number, marks: Int32Array, edge: (target: number, marks: Int32Array, step: MarkedStep) => void) {
    if (this.stops?.[origin]) return false;
    const { start, target, label, vanishing } = this.base;
    const { clocks, memories, next } = this;
    const clock = vanishing[origin] ? -1 : memories.findIndex(({ wanted }) => wanted[origin] > 0);
    const running = clock < 0 ? undefined : clocks[clock];
    const afterEvent = () => {
      for (let at = 0; at < next.length; at++) next[at] = marks[at];
      if (running?.by === 'squaring') next[clock] ||= origin + 1;
      else if (running && next[clock] < running.last) next[clock]++;
    };
    if (running && marks[clock] < running.last) {
      afterEvent();
      edge(origin, next, this.idleStep(clock, origin));
    }
    for (let at = start[origin]; at < start[origin + 1]; at++) {
      let step = this.moves[label[at]];
      const { transition, silent } = step;
      afterEvent();
      if (transition === running?.transition) {
        step =
          running.by === 'squaring' ? this.endStep(clock, origin, next[clock]) : this.endStep(clock, 0, marks[clock]);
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
    const { name, pace, delay } = this.clocks.reduce((a, b) => (a.pace * a.delay > b.pace * b.delay ? a : b));
    return `Following ${counted(this.base.tangibleCount, 'state')} through the delay of ${name}, in which some ${formatCount(Math.ceil(pace * delay))} other firings can fall, takes more memory than is allowed. Try fewer tokens or a shorter delay, or make the fastest transitions immediate.`;
  }

  private idleStep(clock: number, state: number): MarkedStep {
    const { transition } = this.clocks[clock];
    const step = this.idles.get(state) ?? { kind: 'idle', transition, silent: true, clock, state };
    this.idles.set(state, step);
    return step;
  }

  private endStep(clock: number, state: number, mark: number): MarkedStep {
    const key = mark * this.base.size + state;
    const step = this.ends[clock].get(key) ?? {
      kind: 'end',
      transition: this.clocks[clock].transition,
      clock,
      state,
      mark,
    };
    this.ends[clock].set(key, step);
    return step;
  }
}

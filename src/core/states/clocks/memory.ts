import type { Memory } from '../../net/schema.ts';
import { findComponents } from '../../numerics/components.ts';
import type { Task } from '../../task.ts';
import type { StateGraph } from '../explorer.ts';
import type { FiringRule } from '../firingRule.ts';

/**
 * How many of a transition's oldest clocks outlast a firing (Haddad and Moreaux, section 3.1.3). `held` leaves out the
 * clock that fired, and `wanted` is the number that the next marking calls for.
 */
export function clocksKept(policy: Memory, held: number, wanted: number, firedItself: boolean): number {
  if (policy === 'age') return held;
  return policy === 'resample' && !firedItself ? 0 : Math.min(held, wanted);
}

/** What one transition's memory policy does to its clocks along a state graph. */
export class ClockMemory {
  private constructor(
    private readonly graph: StateGraph,
    readonly transition: number,
    private readonly policy: Memory,
    /** By state, how many clocks the marking calls for. */
    readonly wanted: Int32Array,
    /** Under `age`: by state, 1 where a clock can still come to run. */
    private readonly resumable: Uint8Array | undefined,
  ) {}

  static async of(graph: StateGraph, rule: FiringRule, t: number, task: Task): Promise<ClockMemory> {
    const wanted = await clocksWanted(graph, rule, t, task);
    const { memory } = rule.model.transitions[t];
    const resumable = memory === 'age' ? await reachesRunning(graph, wanted, task) : undefined;
    return new ClockMemory(graph, t, memory, wanted, resumable);
  }

  /**
   * `clocksKept` for a firing that leads to `state`. A waiting clock that can never run again is forgotten, or each of
   * its stages would look like a fate of its own.
   */
  kept(held: number, fired: number, state: number): number {
    if (this.resumable?.[state] === 0) return 0;
    return clocksKept(this.policy, held, this.wanted[state], fired === this.transition);
  }

  /** Whether some clocks can stop while others run on, so that their order matters. */
  async stopsSome(task: Task): Promise<boolean> {
    const { wanted, graph } = this;
    const found = await this.find(task, (held, fired, state) => {
      if (this.resumable) return !graph.vanishing[state] && wanted[state] > 0 && wanted[state] < held;
      const kept = this.kept(held, fired, state);
      return kept > 0 && kept < held;
    });
    return found !== undefined;
  }

  /** A firing that stops a clock which has been running. */
  interruption(task: Task) {
    return this.find(task, (held, _, state) => this.wanted[state] < held);
  }

  /** The first firing that passes the test, with the most clocks that can be held as it happens. */
  private async find(task: Task, test: (held: number, fired: number, state: number) => boolean) {
    const { size, start, target, label, labels, vanishing } = this.graph;
    const most = this.wanted.map((clocks, state) => (state < size && !vanishing[state] ? clocks : 0));
    const raised: number[] = [];
    for (let first = 0, visits = 0; first < size || raised.length; visits++) {
      const state = first < size ? first++ : (raised.pop() ?? 0);
      for (let edge = start[state]; most[state] > 0 && edge < start[state + 1]; edge++) {
        const fired = labels[label[edge]].transition;
        const held = most[state] - Number(fired === this.transition);
        const next = target[edge];
        if (test(held, fired, next)) return { state, fired };
        const kept = this.kept(held, fired, next);
        if (kept <= most[next]) continue;
        most[next] = kept;
        if (next < first) raised.push(next);
      }
      if (visits % 8192 === 0 && task.due) await task.pause();
    }
    return undefined;
  }
}

/** By marking, vanishing or not, the number of clocks that a timed transition has there. */
async function clocksWanted({ markings }: StateGraph, rule: FiringRule, t: number, task: Task): Promise<Int32Array> {
  const wanted = new Int32Array(markings.size);
  if (rule.neverFires(t)) return wanted;
  const marking = markings.read(0);
  await task.inChunks(wanted.length, (from, to) => {
    for (let state = from; state < to; state++) {
      markings.read(state, marking);
      if (rule.isEnabled(t, marking) && rule.intensity(t, marking) > 0) wanted[state] = rule.clocks(t, marking);
    }
  });
  return wanted;
}

async function reachesRunning(graph: StateGraph, wanted: Int32Array, task: Task): Promise<Uint8Array> {
  const { start, target, vanishing } = graph;
  const { count, componentOf, states } = await findComponents(graph, task);
  const reaches = new Uint8Array(count);
  await task.inChunks(states.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const state = states[at];
      const component = componentOf[state];
      if (wanted[state] > 0 && !vanishing[state]) reaches[component] = 1;
      for (let edge = start[state]; edge < start[state + 1]; edge++) {
        reaches[component] |= reaches[componentOf[target[edge]]];
      }
    }
  });
  return Uint8Array.from(componentOf, (component) => reaches[component]);
}

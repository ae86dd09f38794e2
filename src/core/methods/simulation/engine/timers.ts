import { meanOf } from '../../../net/delays/moments.ts';
import type { Marking } from '../../../net/model.ts';
import type { Random } from '../../../numerics/random/random.ts';
import type { FiringRule } from '../../../states/firingRule.ts';
import { Calendar } from './calendar.ts';
import { ClockPool, Servers } from './clocks.ts';
import { Ranks } from './ranks.ts';
import { type Sampler, samplerOf } from './samplers.ts';

/** Fixed delays end together when they differ by less than these shares of the shortest mean delay and of their own. */
const TIE = { ofShortest: 2 ** -31, ofOwn: 2 ** -48 };
/** Time is counted afresh after this many of the shortest mean delay, which keeps its rounding well below a tie. */
const EPOCH = 2 ** 16;

/** The timed transitions that have a memory, and so need clocks. */
export class Timers {
  readonly calendar = new Calendar();
  /** By transition; absent for the others. */
  readonly servers: (Servers | undefined)[];
  readonly tolerance: number;
  readonly epoch: number;
  private readonly pool = new ClockPool();
  private readonly ties: Ranks;
  /** Those with `resample` memory that have clocks running. */
  private readonly resampling = new Set<Servers>();

  constructor(
    private readonly rule: FiringRule,
    clocked: number[],
  ) {
    const { transitions } = rule.model;
    this.servers = transitions.map(() => undefined);
    const samplers = new Map<string, Sampler>();
    for (const t of clocked) {
      const key = JSON.stringify(transitions[t].delay);
      const sampler = samplers.get(key) ?? samplerOf(transitions[t].delay);
      samplers.set(key, sampler);
      this.servers[t] = new Servers(t, transitions[t], this.calendar, this.pool, sampler);
    }
    const fixed = clocked.filter((t) => this.servers[t]?.fixed);
    this.ties = new Ranks(transitions, fixed);
    const means = clocked.map((t) => meanOf(transitions[t].delay)).filter((mean) => mean > 0);
    const shortest = means.reduce((a, b) => Math.min(a, b), Infinity);
    this.tolerance = shortest < Infinity ? TIE.ofShortest * shortest : 0;
    this.epoch = EPOCH * shortest;
  }

  clear(): void {
    for (const part of [this.calendar, this.pool, this.ties, this.resampling, ...this.servers]) part?.clear();
  }

  /** Brings the transition's clocks in line with the marking, and returns their number. */
  retest(t: number, marking: Marking, random: Random): number {
    const { rule } = this;
    const servers = this.servers[t] as Servers;
    const speed = rule.isEnabled(t, marking) ? (rule.speed(t)?.at(marking) ?? 1) : 0;
    servers.run(speed === 0 ? 0 : servers.isSingle ? 1 : rule.clocks(t, marking), speed, random);
    if (servers.fixed && this.ties.offers > 0) this.offerDue(servers, marking);
    if (servers.memory === 'resample') {
      if (servers.running > 0) this.resampling.add(servers);
      else this.resampling.delete(servers);
    }
    return servers.running;
  }

  /** Draws again the clocks that the firing of `t` makes forget. */
  resampleAfter(t: number, random: Random): void {
    if (this.resampling.size === 0) return;
    for (const servers of this.resampling) {
      if (servers.index === t) continue;
      servers.redraw(random);
      if (servers.fixed) this.ties.offer(servers.index, 0);
    }
  }

  /** Ends one of the fixed clocks that are due now, and returns its transition; -1 when there is none. */
  takeDue(marking: Marking, random: Random): number {
    const { calendar } = this;
    while (calendar.size > 0) {
      const clock = this.pool.byId[calendar.first];
      if (!clock.servers.fixed || calendar.timeLeft(clock.id) > this.tolerance + TIE.ofOwn * clock.drawn) break;
      clock.servers.makeDue(clock);
      this.offerDue(clock.servers, marking);
    }
    if (this.ties.offers === 0) return -1;
    let t = -1;
    for (let rank = 0; t < 0; rank++) t = this.ties.draw(rank, random);
    this.servers[t]?.finish();
    return t;
  }

  /** Moves time on to the end of the first clock, and returns the transition that fires then. */
  takeFirst(marking: Marking, random: Random): number {
    const clock = this.pool.byId[this.calendar.first];
    const { servers } = clock;
    this.calendar.moveToEndOf(clock.id);
    if (servers.fixed) return this.takeDue(marking, random);
    servers.finish(clock);
    return servers.index;
  }

  /** Whether a clock of the transition could end at this instant, though its delay is not 0. */
  mayBeDue(t: number): boolean {
    const servers = this.servers[t];
    return !!servers?.fixed && (servers.due > 0 || servers.memory === 'age');
  }

  private offerDue({ index, due, transition }: Servers, marking: Marking): void {
    this.ties.offer(index, due && due * transition.weight.at(marking));
  }
}

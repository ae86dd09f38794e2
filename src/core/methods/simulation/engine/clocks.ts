import { SemiflowError } from '../../../errors.ts';
import type { ModelTransition } from '../../../net/model.ts';
import type { Memory } from '../../../net/schema.ts';
import type { Random } from '../../../numerics/random/random.ts';
import { formatCount } from '../../../text.ts';
import type { Calendar } from './calendar.ts';
import { isFixed, type Sampler } from './samplers.ts';

const MAX_CLOCKS = 2_000_000;

export class Clock {
  /** The value that was drawn, and what is left of it while the clock waits. */
  drawn = 0;
  left = 0;
  /** It has ended, and waits for its turn among those that ended with it. */
  due = false;
  older: Clock | undefined = undefined;
  newer: Clock | undefined = undefined;

  constructor(
    readonly id: number,
    public servers: Servers,
  ) {}
}

/** All clocks that were ever needed at once; those that have ended are used again. */
export class ClockPool {
  readonly byId: Clock[] = [];
  private free: Clock[] = [];

  clear(): void {
    this.free = [...this.byId];
  }

  take(servers: Servers): Clock {
    const clock = this.free.pop() ?? this.create(servers);
    clock.servers = servers;
    return clock;
  }

  release(clock: Clock): void {
    this.free.push(clock);
  }

  private create(servers: Servers): Clock {
    const { name } = servers.transition;
    if (this.byId.length === MAX_CLOCKS) {
      const message = `${name} needs more than ${formatCount(MAX_CLOCKS)} clocks at once. Give it fewer servers or tokens.`;
      throw new SemiflowError('limit', message, [name]);
    }
    const clock = new Clock(this.byId.length, servers);
    this.byId.push(clock);
    return clock;
  }
}

/** The clocks of one transition, under its service and memory policies (Haddad and Moreaux, 3.1.2 and 3.1.3). */
export class Servers {
  running = 0;
  /** How many of the running clocks are due. Their delay is fixed, so they are the oldest. */
  due = 0;
  readonly fixed: boolean;
  /** Copied from the transition, since in a large net each object that a firing reads is a cache miss. */
  readonly memory: Memory;
  readonly isSingle: boolean;
  private oldest: Clock | undefined = undefined;
  private newest: Clock | undefined = undefined;
  /** The clocks that `age` and `repeat` memory keep; the oldest lies on top. */
  private waiting: Clock[] | undefined = undefined;
  /** How fast the clocks use up what they drew: an exponential transition's rate, and else 1. */
  private speed = 1;

  constructor(
    readonly index: number,
    readonly transition: ModelTransition,
    private readonly calendar: Calendar,
    private readonly pool: ClockPool,
    private readonly sample: Sampler,
  ) {
    this.fixed = isFixed(transition.delay);
    this.memory = transition.memory;
    this.isSingle = transition.servers === 1;
  }

  clear(): void {
    this.running = this.due = 0;
    this.oldest = this.newest = undefined;
    this.waiting = this.memory === 'age' || this.memory === 'repeat' ? [] : undefined;
  }

  /** Starts clocks, or drops the newest, until this many run. */
  run(count: number, speed: number, random: Random): void {
    while (this.newest && this.running > count) this.interrupt(this.newest);
    if (count > 0 && speed !== this.speed) {
      for (let clock = this.oldest; clock; clock = clock.newer) {
        const left = this.calendar.timeLeft(clock.id) * this.speed;
        this.calendar.remove(clock.id);
        this.calendar.add(clock.id, left / speed);
      }
      this.speed = speed;
    }
    while (this.running < count) this.start(random);
  }

  redraw(random: Random): void {
    const { running, speed } = this;
    this.run(0, speed, random);
    this.run(running, speed, random);
  }

  makeDue(clock: Clock): void {
    this.calendar.remove(clock.id);
    clock.due = true;
    this.due++;
  }

  /** Ends the clock that fires. */
  finish(clock = this.oldest): void {
    if (!clock) return;
    this.stop(clock);
    this.pool.release(clock);
  }

  private start(random: Random): void {
    let clock = this.waiting?.pop();
    if (!clock) {
      clock = this.pool.take(this);
      clock.left = clock.drawn = this.sample(random);
    }
    clock.due = false;
    clock.older = this.newest;
    clock.newer = undefined;
    if (this.newest) this.newest.newer = clock;
    else this.oldest = clock;
    this.newest = clock;
    this.running++;
    this.calendar.add(clock.id, clock.left / this.speed);
  }

  private interrupt(clock: Clock): void {
    if (this.memory === 'age') clock.left = clock.due ? 0 : this.calendar.timeLeft(clock.id);
    this.stop(clock);
    if (this.waiting) this.waiting.push(clock);
    else this.pool.release(clock);
  }

  private stop(clock: Clock): void {
    const { older, newer } = clock;
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
    this.running--;
    if (clock.due) this.due--;
    else this.calendar.remove(clock.id);
  }
}

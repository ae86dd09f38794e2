import { SemiflowError } from '../../../errors.ts';
import { MAX_TOKENS } from '../../../net/binding/ranges.ts';
import { initialMarking, type Marking, type Model } from '../../../net/model.ts';
import { Random } from '../../../numerics/random/random.ts';
import { type Race, raceAmong } from '../../../numerics/random/smallLottery.ts';
import { FiringRule } from '../../../states/firingRule.ts';
import type { Calendar } from './calendar.ts';
import { Ranks } from './ranks.ts';
import { Columns, Tally } from './tally.ts';
import { Timers } from './timers.ts';
import { Agenda, type Lists, packLists, placesRead, readersOf, saturationOf } from './wiring.ts';
import { ZeroTimeWatch } from './zeroTime.ts';

/**
 * When an affected reader is tested again. Clocks must see every marking; exponential rates and measures only the
 * tangible ones; an immediate transition only those in which no higher rank can fire. Ranks take the later queues.
 */
const CLOCKED = 0;
const TANGIBLE = 1;
const FIRST_RANK = 2;
/** Time is counted afresh once it is this many times the mean step, so that short stays keep their digits. */
const MOST_STEPS = 2 ** 26;

const overflowError = (name: string) =>
  new SemiflowError('limit', `${name} comes to hold more than a billion tokens.`, [name]);

/** One run of a net with atomic firing: the race policy of Haddad and Moreaux, section 3.1, event by event. */
export class Simulator {
  readonly rule: FiringRule;
  readonly marking: Marking;
  readonly tally: Tally;
  /** Since the restart. */
  firings = 0;
  lastFired = -1;
  /** Known once `advance` or `nextTime` has found nothing to fire. */
  dead = false;
  deathTime = 0;
  private random = Random.stream();
  /** The time from which the calendar counts. */
  private origin = 0;
  /** When the first exponential clock ends; NaN until that is drawn for the present marking. */
  private raceEnd = NaN;
  /** A transition that was drawn to fire at this instant, and has not yet. */
  private chosen = -1;
  private streak = 0;
  private readonly initial: Marking;
  private readonly changes: Lists;
  /** By place, the transitions and then the terms that read it. */
  private readonly readers: Lists;
  private readonly saturation: Float64Array;
  private readonly agenda: Agenda;
  private readonly immediates: Ranks;
  /** Exponential transitions have no memory, so one clock at their total rate serves them all. */
  private readonly race: Race;
  /** By transition, its rate or weight where that is the same in every marking; else NaN. */
  private readonly intensities: Float64Array;
  private readonly timers: Timers;
  private readonly calendar: Calendar;
  private readonly zeroTime: ZeroTimeWatch;

  constructor(readonly model: Model) {
    const { places, transitions } = model;
    const rule = new FiringRule(model);
    const columns = new Columns(model);
    const alive = [...transitions.keys()].filter((t) => !rule.neverFires(t));
    const immediate = alive.filter((t) => rule.immediate[t]);
    const isMemoryless = (t: number) =>
      transitions[t].delay.type === 'exponential' && transitions[t].memory !== 'repeat';
    const clocked = alive.filter((t) => !rule.immediate[t] && !isMemoryless(t));
    this.rule = rule;
    this.initial = initialMarking(model);
    this.marking = this.initial.slice();
    this.tally = new Tally(model, columns);
    this.changes = packLists(rule.changes.map((pairs) => pairs ?? []));
    this.immediates = new Ranks(transitions, immediate);
    this.race = raceAmong(transitions.length);
    this.intensities = Float64Array.from(transitions, ({ servers }, t) =>
      servers === 1 || rule.immediate[t] ? (rule.speed(t)?.constant ?? NaN) : NaN,
    );
    this.timers = new Timers(rule, clocked);
    this.calendar = this.timers.calendar;
    this.zeroTime = new ZeroTimeWatch(rule);

    const queues = new Int32Array(transitions.length + columns.terms.length).fill(-1);
    for (const t of alive) queues[t] = isMemoryless(t) ? TANGIBLE : CLOCKED;
    for (const t of immediate) queues[t] = FIRST_RANK + this.immediates.rankOf[t];
    for (const [k, { letter }] of columns.terms.entries()) {
      if (letter === 'P' || letter === 'E') queues[transitions.length + k] = TANGIBLE;
    }
    const reads = [...transitions.map((t) => placesRead(model, t)), ...columns.terms.map((term) => term.operand.reads)];
    const heeded = reads.map((list, reader) => (queues[reader] < 0 ? [] : list));
    this.readers = packLists(readersOf(places.length, heeded));
    this.saturation = saturationOf(model, heeded.slice(transitions.length));
    this.agenda = new Agenda(queues, FIRST_RANK + this.immediates.count);
  }

  get time(): number {
    return this.origin + this.calendar.now;
  }

  /** Begins a run in the initial marking. What follows depends on the stream alone, not on earlier runs. */
  restart(random: Random): void {
    this.random = random;
    this.origin = this.firings = this.streak = 0;
    this.lastFired = this.chosen = -1;
    this.raceEnd = NaN;
    this.dead = false;
    for (const part of [this.tally, this.immediates, this.race, this.timers]) part.clear();
    this.marking.set(this.initial);
    for (let place = 0; place < this.marking.length; place++) this.tally.set(place, this.marking[place], 0);
    this.agenda.fill();
    this.retestClocked();
  }

  /**
   * Fires all that is due up to and at the time `until`, and moves the clock there; false if `most` firings came first.
   * Where it pauses makes no difference to the run. A dead net's clock stays when `until` is infinite.
   */
  advance(until: number, most: number): boolean {
    const { calendar, timers } = this;
    for (let fired = 0; fired < most; fired++) {
      const next = this.plan();
      if (this.chosen < 0) {
        const limit = until - this.origin;
        if (this.dead || next > limit + (next === this.raceEnd ? 0 : timers.tolerance)) {
          if (limit > calendar.now && limit < Infinity) calendar.moveTo(limit);
          return true;
        }
        if (next > calendar.now) this.streak = 0;
        if (next === this.raceEnd) {
          calendar.moveTo(next);
          this.chosen = this.race.draw(this.random);
        } else this.chosen = timers.takeFirst(this.marking, this.random);
        if (calendar.now > timers.epoch) this.rewind();
      }
      this.fire(this.chosen);
    }
    return false;
  }

  /** When the next firing comes; Infinity in a dead marking. */
  nextTime(): number {
    const next = this.plan();
    return this.origin + next;
  }

  /** Of an exponential transition without memory, in a tangible marking. */
  rateOf(t: number): number {
    return this.race.weightOf(t);
  }

  /** Whether the transition's firings come at the rate that `rateOf` gives. */
  hasRate(t: number): boolean {
    return !this.rule.immediate[t] && !this.timers.servers[t];
  }

  /** Writes the totals since the last call into the row. */
  collect(row: Float64Array): void {
    this.tally.collect(this.calendar.now, row);
  }

  /** The calendar's time of the next firing. If that is at this instant, it sets `chosen`. */
  private plan(): number {
    const { calendar } = this;
    if (Number.isNaN(this.raceEnd)) {
      if (this.chosen < 0) this.chosen = this.drawInstant();
      if (this.chosen >= 0) return calendar.now;
      for (let reader = this.agenda.take(TANGIBLE); reader >= 0; reader = this.agenda.take(TANGIBLE)) {
        if (reader < this.intensities.length) this.retestRate(reader);
        else this.readTerm(reader - this.intensities.length);
      }
      const rate = this.race.total();
      if (rate * calendar.now > MOST_STEPS) this.rewind();
      this.raceEnd = rate > 0 ? calendar.now + this.random.exponential() / rate : Infinity;
      if (rate === 0 && calendar.size === 0) this.die();
    }
    return calendar.size > 0 ? Math.min(this.raceEnd, calendar.endOf(calendar.first)) : this.raceEnd;
  }

  private drawInstant(): number {
    const { agenda, immediates, rule, marking } = this;
    for (let rank = 0; rank < immediates.count; rank++) {
      for (let t = agenda.take(FIRST_RANK + rank); t >= 0; t = agenda.take(FIRST_RANK + rank)) {
        immediates.offer(t, rule.isEnabled(t, marking) ? this.intensities[t] || rule.intensity(t, marking) : 0);
      }
      const t = immediates.draw(rank, this.random);
      if (t >= 0) return t;
    }
    return this.timers.takeDue(marking, this.random);
  }

  private retestRate(t: number): void {
    const { rule, marking } = this;
    let rate = 0;
    let clocks = 0;
    if (rule.isEnabled(t, marking)) {
      rate = this.intensities[t];
      clocks = 1;
      if (Number.isNaN(rate)) {
        rate = rule.intensity(t, marking);
        clocks = rate > 0 ? rule.clocks(t, marking) : 0;
      }
    }
    if (rate === this.race.weightOf(t) && clocks === this.tally.level(marking.length + t)) return;
    this.race.set(t, rate);
    this.setGauge(marking.length + t, clocks);
  }

  private retestClocked(): void {
    for (let t = this.agenda.take(CLOCKED); t >= 0; t = this.agenda.take(CLOCKED)) {
      this.setGauge(this.marking.length + t, this.timers.retest(t, this.marking, this.random));
    }
  }

  private readTerm(index: number): void {
    const { terms, operands } = this.tally.columns;
    this.setGauge(operands + index, terms[index].operand.at(this.marking, this.dead));
  }

  private setGauge(gauge: number, level: number): void {
    if (level !== this.tally.level(gauge)) this.tally.set(gauge, level, this.calendar.now);
  }

  private fire(t: number): void {
    const { start, items } = this.changes;
    const end = start[t + 1];
    if (start[t] === end) this.fireVaryingArcs(t);
    for (let at = start[t]; at < end; at += 2) this.addTokens(items[at], items[at + 1]);
    this.tally.firings[t]++;
    this.firings++;
    this.lastFired = t;
    this.chosen = -1;
    this.raceEnd = NaN;
    if (this.timers.servers[t]) this.agenda.add(t);
    this.timers.resampleAfter(t, this.random);
    this.retestClocked();
    if (++this.streak > this.zeroTime.patience) {
      this.zeroTime.inspect(this.marking, this.tally.firings, (other) => this.timers.mayBeDue(other));
    }
  }

  private fireVaryingArcs(t: number): void {
    if (this.rule.changes[t]) return;
    const { inputs, outputs } = this.model.transitions[t];
    const [taken, given] = [inputs, outputs].map((arcs) => arcs.map((arc) => arc.multiplicity.at(this.marking)));
    for (const [at, { place, multiplicity }] of inputs.entries()) {
      this.addTokens(place, -taken[at]);
      if (multiplicity.constant === undefined) this.tally.outflow[place] += taken[at];
    }
    for (const [at, { place }] of outputs.entries()) this.addTokens(place, given[at]);
  }

  private addTokens(place: number, amount: number): void {
    const before = this.marking[place];
    const tokens = before + amount;
    if (tokens > MAX_TOKENS) throw overflowError(this.model.places[place].name);
    this.marking[place] = tokens;
    this.tally.set(place, tokens, this.calendar.now);
    if (Math.min(before, tokens) >= this.saturation[place]) return;
    const { start, items } = this.readers;
    for (let at = start[place], end = start[place + 1]; at < end; at++) this.agenda.add(items[at]);
  }

  private die(): void {
    this.dead = true;
    this.deathTime = this.time;
    for (const [index, { letter }] of this.tally.columns.terms.entries()) {
      if (letter === 'P' || letter === 'E') this.readTerm(index);
    }
  }

  private rewind(): void {
    this.tally.catchUp(this.calendar.now, 0);
    this.origin += this.calendar.now;
    this.calendar.rewind();
  }
}

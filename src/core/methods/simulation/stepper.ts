import type { Marking, Model } from '../../net/model.ts';
import { Random } from '../../numerics/random/random.ts';
import { atomicModelOf } from '../../states/threePhase/atomicModel.ts';
import { type Phase, phaseOf } from '../../states/threePhase/phaseOf.ts';
import { Simulator } from './engine/simulator.ts';
import { addRow } from './experiments/rows.ts';

export interface Firing extends Phase {
  time: number;
}

/** Means from time 0 to the clock, by the net's own indices. All are NaN until time has passed. */
export interface Averages {
  tokens: number[];
  throughputs: number[];
  utilisations: number[];
  /** NaN for one that has no value yet, or that asks for a first passage. */
  measures: number[];
}

/**
 * One simulated run, a firing at a time. A seed gives the same run wherever the clock is made to pause.
 * Its methods throw a `SemiflowError` at a timeless trap, or where an expression fails.
 */
export class Stepper {
  private readonly simulator: Simulator;
  private readonly totals: Float64Array;

  constructor(
    private readonly model: Model,
    seed: number,
  ) {
    this.simulator = new Simulator(atomicModelOf(model));
    this.simulator.restart(Random.stream(seed));
    this.totals = new Float64Array(this.simulator.tally.columns.count);
  }

  get clock(): number {
    return this.simulator.time;
  }

  /** A copy. Tokens inside a three-phase firing are in no place. */
  get marking(): Marking {
    return this.simulator.marking.slice(0, this.model.places.length);
  }

  /** A copy of the marking of `atomicModelOf(model)`, which also counts the firings in progress. */
  get state(): Marking {
    return this.simulator.marking.slice();
  }

  /** When the next firing comes; Infinity when the net is dead. */
  nextTime(): number {
    return this.simulator.nextTime();
  }

  /** The next firing. If none comes by the time `until`, the clock moves there; a dead net's stays, without `until`. */
  step(until = Infinity): Firing | undefined {
    const { simulator } = this;
    while (!simulator.advance(until, 1)) {
      const own = phaseOf(simulator.model, simulator.lastFired);
      if (own) return { ...own, time: simulator.time };
    }
    return undefined;
  }

  /** Fires all that comes by the time, and moves the clock there; false if `most` firings came first. */
  advanceTo(time: number, most = Infinity): boolean {
    return this.simulator.advance(time, most);
  }

  averages(): Averages {
    const { simulator, totals, model } = this;
    const { columns } = simulator.tally;
    const row = new Float64Array(totals.length);
    simulator.collect(row);
    addRow(totals, row);
    const mean = (column: number) => (this.clock > 0 ? totals[column] / this.clock : NaN);
    const byTransition = (from: number) => model.transitions.map((_, t) => mean(from + t));
    return {
      tokens: model.places.map((_, place) => mean(place)),
      throughputs: byTransition(columns.firings),
      utilisations: byTransition(columns.inUse + columns.clocks),
      measures: simulator.model.measures.map(({ terms, combine }) => {
        const result = combine(terms.map((term) => ('FT'.includes(term.letter) ? NaN : mean(columns.of(term)))));
        return 'value' in result ? result.value : NaN;
      }),
    };
  }
}

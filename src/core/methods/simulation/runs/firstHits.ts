import type { Quantity } from '../../../net/model.ts';
import type { Runner } from '../runner.ts';

/** When each of some conditions first holds in a run. It sees every marking, vanishing ones too. */
export class FirstHits {
  /** By condition; Infinity while it has not held. */
  readonly times: Float64Array;
  /** By condition, the firings that it took to decide it. */
  readonly firings: Float64Array;
  private open: number[] = [];

  constructor(
    private readonly runner: Runner,
    private readonly conditions: Quantity[],
  ) {
    this.times = new Float64Array(conditions.length);
    this.firings = new Float64Array(conditions.length);
  }

  /** The conditions that have not held, and still may. */
  get undecided(): readonly number[] {
    return this.open;
  }

  /** To be called when a run has begun. */
  reset(): void {
    this.times.fill(Infinity);
    this.open = [...this.conditions.keys()];
    this.look(false);
  }

  /** As `Runner.advance`; it also arrives when the net dies, and stops short once no condition is open. */
  advance(until: number, most: number): boolean {
    const { runner } = this;
    for (let fired = 0; fired < most && this.open.length > 0; fired++) {
      const arrived = runner.advance(until, 1);
      if (!arrived || runner.simulator.dead) this.look(arrived);
      if (arrived) return true;
    }
    return false;
  }

  giveUp(isHopeless: (condition: number) => boolean): void {
    for (const condition of this.open.filter(isHopeless)) this.close(condition);
  }

  private look(dead: boolean): void {
    const { simulator } = this.runner;
    for (const condition of this.open) {
      const holds = this.conditions[condition].at(simulator.marking, dead) !== 0;
      if (holds) this.times[condition] = dead ? simulator.deathTime : simulator.time;
      if (holds || dead) this.close(condition);
    }
  }

  private close(condition: number): void {
    this.firings[condition] = this.runner.simulator.firings;
    this.open = this.open.filter((other) => other !== condition);
  }
}

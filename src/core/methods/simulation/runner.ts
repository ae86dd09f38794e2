import { SemiflowError } from '../../errors.ts';
import { meanOf } from '../../net/delays/moments.ts';
import type { Model } from '../../net/model.ts';
import type { Random } from '../../numerics/random/random.ts';
import { atomicModelOf } from '../../states/threePhase/atomicModel.ts';
import type { Progress, Task } from '../../task.ts';
import { Simulator } from './engine/simulator.ts';
import type { Columns } from './engine/tally.ts';
import { Foresight } from './foresight.ts';

/** Firings between two looks at whether the task must give way. */
const SLICE = 8192;
/** Reading this many columns costs about as much as a firing. */
const COLUMNS_PER_FIRING = 12;

/** A job fired far more often than it was planned to. */
export class Overrun extends SemiflowError {
  constructor() {
    super('limit', 'The net fires ever faster, and a single run used up the firings that simulation may take.');
  }
}

/** A simulator with what is foreseen of its net, and a count of the work that the present job has done. */
export class Runner {
  readonly columns: Columns;
  /** By transition, the mean of its delay; 0 where it has none, never fires, or reads the marking. */
  readonly means: number[];
  /** In firings, and the like cost of starting runs and reading them. It does not depend on the machine. */
  work = 0;
  firings = 0;
  private mostFirings = Infinity;
  private nextLook = 0;

  static async of(model: Model, task: Task): Promise<Runner> {
    const simulator = new Simulator(atomicModelOf(model));
    return new Runner(simulator, await Foresight.of(simulator.rule, simulator.tally.columns, task), task);
  }

  private constructor(
    readonly simulator: Simulator,
    readonly foresight: Foresight,
    public task: Task,
    public progress?: Progress,
  ) {
    this.columns = simulator.tally.columns;
    this.means = simulator.model.transitions.map(({ delay }, t) =>
      simulator.rule.neverFires(t) ? 0 : meanOf(delay) || 0,
    );
  }

  beginJob(mostFirings: number): void {
    this.work = this.firings = this.nextLook = 0;
    this.mostFirings = mostFirings;
    this.simulator.tally.histograms = undefined;
  }

  restart(random: Random): void {
    this.simulator.restart(random);
    this.countReading();
  }

  countReading(): void {
    this.work += 1 + this.columns.count / COLUMNS_PER_FIRING;
  }

  /** `Simulator.advance`, counted. */
  advance(until: number, most = SLICE): boolean {
    const before = this.simulator.firings;
    const arrived = this.simulator.advance(until, most);
    this.firings += this.simulator.firings - before;
    this.work += this.simulator.firings - before;
    if (this.firings > this.mostFirings) throw new Overrun();
    return arrived;
  }

  get isOutOfBreath(): boolean {
    if (this.work < this.nextLook) return false;
    this.nextLook = this.work + SLICE;
    return this.task.due;
  }

  breathe(): Promise<void> {
    return this.task.pause(this.progress);
  }

  /** Finishes an `advance` that did not arrive. Most do, and so need no promise. */
  async pressOn(until: number): Promise<void> {
    do if (this.isOutOfBreath) await this.breathe();
    while (!this.advance(until));
  }
}

import { type Certificate, CertifiedProgram, type Sum } from '../../../numerics/lp/certified.ts';
import type { Task } from '../../../task.ts';
import type { Interval } from '../intervals.ts';
import { type Ledger, times } from './ledger.ts';

/** Indices of the constraints that prove each end of a range. */
export interface Binding {
  lower: number[];
  upper: number[];
}

/** A program costs about the square of its constraints; this allows a second or two in all. */
const ALLOWANCE = 5e7;

/** Solves programs until the allowance is spent, and answers from the variables' own limits after that. */
export class Solver {
  isCut = false;
  private program: CertifiedProgram;
  private left = ALLOWANCE;
  private points: number[][] = [];

  constructor(
    private readonly ledger: Ledger,
    private readonly tokens: number,
    private readonly task: Task,
  ) {
    this.program = this.build();
  }

  /** After a constraint has changed. */
  reload(): void {
    this.program = this.build();
    this.points = [];
  }

  private build(): CertifiedProgram {
    const { variables, constraints } = this.ledger;
    // At a vertex, σ counts the firings that carry the tokens to where they are.
    return new CertifiedProgram(
      variables.map(({ kind }) => (kind === 'firings' ? 1 + this.tokens : 0)),
      constraints,
    );
  }

  async maximum(objective: Sum): Promise<Certificate> {
    const rough = { bound: this.program.roughMaximum(objective), binding: [] };
    const isMinimum = objective.every(([, a]) => a < 0);
    const valueAt = (point: number[]) => objective.reduce((sum, [j, a]) => sum + a * point[j], 0);
    // A solution met before may already show that nothing keeps it above 0.
    if (isMinimum && this.points.some((point) => valueAt(point) >= 0)) return rough;
    this.left -= this.ledger.constraints.length ** 2;
    this.isCut ||= this.left < 0;
    if (this.isCut) return rough;
    if (this.task.due) await this.task.pause({ stage: 'Bounding' });
    const { point, ...certificate } = await this.program.maximise(objective);
    if (point) this.points.push(point);
    return certificate;
  }

  async range(objective: Sum): Promise<Interval & { binding: Binding }> {
    const [most, least] = [await this.maximum(objective), await this.maximum(times(objective, -1))];
    return { lower: 0 - least.bound, upper: most.bound, binding: { lower: least.binding, upper: most.binding } };
  }
}

import { SemiflowError } from '../../../../errors.ts';
import type { Marking } from '../../../../net/model.ts';
import { Convolution, weightsOf } from '../../../../numerics/convolution/convolution.ts';
import { log10, ONE, quotient, times, type Wide } from '../../../../numerics/convolution/wide.ts';
import type { Sparse } from '../../../../numerics/integer/vector.ts';
import type { Task } from '../../../../task.ts';
import { boundOf, type Invariants } from './invariants.ts';
import { type OpenQueue, openQueuesOf, ratiosOf } from './openQueues.ts';
import type { Form } from './recognise.ts';

const MAX_COMBINATIONS = 5_000_000;
/** What is left out of an unbounded holder's distribution where several holders are read together. */
export const OPEN_REST = 1e-20;

/** The product form over the markings that the invariants allow, none of which is ever listed. */
export class ProductDistribution {
  private constructor(
    readonly form: Form<Invariants>,
    readonly open: Map<number, OpenQueue>,
    private readonly closed: number[],
    private readonly convolution: Convolution,
    private readonly constant: Wide,
    private readonly task: Task,
  ) {}

  static async of(form: Form<Invariants>, task: Task): Promise<ProductDistribution> {
    const { weights, totals } = form.reachable;
    const closed = form.layout.holders.filter((holder) => weights.get(holder)?.size);
    const open = await openQueuesOf(
      form,
      form.layout.holders.filter((holder) => !closed.includes(holder)),
      task,
    );
    const items = closed.map((holder) => ({ uses: weights.get(holder) ?? new Map(), ratios: ratiosOf(form, holder) }));
    const convolution = new Convolution(items, totals);
    return new ProductDistribution(form, open, closed, convolution, await convolution.constant(task), task);
  }

  get log10Constant(): number {
    return log10([...this.open.values()].reduce((product, { constant }) => times(product, constant), this.constant));
  }

  /** Of the number of tangible markings, which is the constant when all factors are 1. */
  async log10Markings(): Promise<number> {
    if (this.open.size) return Infinity;
    const { weights, totals } = this.form.reachable;
    const items = [...weights.values()].map((uses) => ({ uses, ratios: [1] }));
    return log10(await new Convolution(items, totals).constant(this.task));
  }

  /** G(totals − less) / G(totals). */
  async constantRatio(less: Sparse): Promise<number> {
    return less.size ? quotient(await this.convolution.constant(this.task, less), this.constant) : 1;
  }

  /** Visits each combination of counts in these holders with its probability. The marking is reused. */
  async forEach(holders: number[], visit: (marking: Marking, probability: number) => void): Promise<void> {
    const { form, task } = this;
    const { weights, totals } = form.reachable;
    const closed = holders.filter((holder) => !this.open.has(holder));
    const others = closed.length
      ? await this.convolution.without(
          closed.map((holder) => this.closed.indexOf(holder)),
          task,
        )
      : () => this.constant;
    const byCount = holders.map((holder) => {
      const queue = this.open.get(holder);
      if (!queue) return weightsOf(ratiosOf(form, holder), boundOf(form.reachable, holder));
      const most = queue.probabilities.length + Math.ceil(Math.log(OPEN_REST) / Math.log(queue.load));
      if (most > MAX_COMBINATIONS) throw tooMany();
      return weightsOf(ratiosOf(form, holder), most);
    });
    const constant = holders.reduce(
      (product, holder) => times(product, this.open.get(holder)?.constant ?? ONE),
      this.constant,
    );
    const marking = form.layout.markingOf(new Map());
    const used = new Map<number, number>();
    let combinations = 0;
    const choose = async (depth: number, weight: Wide): Promise<void> => {
      const uses = [...(weights.get(holders[depth]) ?? [])].map(([key, amount]) => ({
        key,
        amount,
        before: used.get(key) ?? 0,
      }));
      const room = Math.min(...uses.map(({ key, amount, before }) => ((totals.get(key) ?? 0) - before) / amount));
      for (let count = 0; count <= room && count < byCount[depth].length; count++) {
        for (const { key, amount, before } of uses) used.set(key, before + count * amount);
        form.layout.setCount(marking, holders[depth], count);
        const product = times(weight, byCount[depth][count]);
        if (depth + 1 < holders.length) await choose(depth + 1, product);
        else {
          const probability = quotient(times(product, others(used)), constant);
          if (probability > 0) visit(marking, probability);
        }
        if (++combinations > MAX_COMBINATIONS) throw tooMany();
        if (combinations % 4096 === 0 && task.due) await task.pause();
      }
      for (const { key, before } of uses) used.set(key, before);
    };
    if (holders.length) await choose(0, ONE);
    else visit(marking, 1);
  }
}

const tooMany = () =>
  new SemiflowError('limit', 'The places that it reads together have too many combinations of tokens.');

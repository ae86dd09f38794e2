import { SemiflowError } from '../../../../errors.ts';
import { MAX_TABLE, weightsOf } from '../../../../numerics/convolution/convolution.ts';
import { quotient, times, type Wide, WideArray, wide } from '../../../../numerics/convolution/wide.ts';
import type { Geometric } from '../../../../numerics/qbd/geometric.ts';
import type { Task } from '../../../../task.ts';
import { formatNumber, listNames } from '../../../../text.ts';
import { keepsUp } from '../stability.ts';
import type { Form } from './recognise.ts';
import { speedAt } from './speeds.ts';

/** An unbounded holder, which is independent of all others. */
export interface OpenQueue {
  /** Of 0, 1, … tokens. From the last on, each is `load` times the one before. */
  probabilities: number[];
  load: number;
  geometric: Geometric;
  /** Its share of the normalising constant. */
  constant: Wide;
}

/** A Poisson distribution has nothing left that floating point could see this far past twice its mean. */
const POISSON_MARGIN = 300;

/** What the n-th token of a holder multiplies the probability by. The last ratio repeats. */
export function ratiosOf({ speeds, factors }: Form, holder: number): number[] {
  const [speed, factor] = [speeds.byHolder.get(holder) ?? [1], factors.byHolder.get(holder) ?? 1];
  const length = speed === 'proportional' ? Math.ceil(2 * factor) + POISSON_MARGIN : speed.length;
  if (length > MAX_TABLE) throw new SemiflowError('limit', 'An infinite-server queue holds millions of tokens.');
  return Array.from({ length }, (_, at) => factor / speedAt(speed, at + 1));
}

/** Throws `not-ergodic` if any is overloaded: the product is then an invariant measure with no finite sum. */
export async function openQueuesOf(form: Form, holders: number[], task: Task): Promise<Map<number, OpenQueue>> {
  const { layout } = form;
  const overloaded = holders.filter((holder) => !keepsUp(ratiosOf(form, holder).at(-1) ?? 0, 1));
  if (overloaded.length) {
    const names = overloaded.map((holder) => layout.net.places[holder]);
    const reasons = overloaded.map((holder) => overload(form, holder)).join(' ');
    throw new SemiflowError('not-ergodic', `The net is unstable. ${reasons}`, names);
  }
  const queues = new Map<number, OpenQueue>();
  for (const holder of holders) {
    // A closed net does without the matrix library, which takes longer to load than the net to solve.
    const { Geometric } = await import('../../../../numerics/qbd/geometric.ts');
    const ratios = ratiosOf(form, holder);
    const load = ratios[ratios.length - 1];
    // Once a customer waits at a station, only its queue changes.
    const servers = layout.stations.find(({ queue }) => queue === holder)?.servers ?? 0;
    const weights = weightsOf(ratios, Math.max(ratios.length, servers + 1));
    const total = new WideArray(1);
    for (const [at, weight] of weights.entries()) {
      const { mantissa, scale } = at === weights.length - 1 ? times(weight, wide(1 / (1 - load))) : weight;
      total.add(0, mantissa, scale);
    }
    const constant = total.get(0);
    const probabilities = weights.map((weight) => quotient(weight, constant));
    queues.set(holder, { probabilities, load, constant, geometric: await Geometric.ofRatio(load, task) });
  }
  return queues;
}

function overload(form: Form, holder: number): string {
  const { net } = form.layout;
  const takes = (t: number) => (form.layout.isImmediate(t) ? 0 : (form.layout.bagOf(net.pre[t]).get(holder) ?? 0));
  const flows = form.factors.flows.flatMap((flow) => [...flow]).filter(([t]) => takes(t));
  const load = ratiosOf(form, holder).at(-1) ?? NaN;
  const isPlain = flows.every(([t]) => takes(t) === 1 && form.layout.bagOf(net.pre[t]).size === 1);
  if (!isPlain) return `${net.places[holder]} has a load of ${formatNumber(load)}, which must be under 1.`;
  const inflow = flows.reduce((total, [, flow]) => total + flow, 0);
  const servers = listNames(flows.map(([t]) => net.transitions[t]));
  return `${net.places[holder]} would have to pass ${formatNumber(inflow)} tokens per unit of time, and ${servers} can take ${formatNumber(inflow / load)}.`;
}

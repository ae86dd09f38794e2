import { weightsOf } from '../../../../numerics/convolution/convolution.ts';
import { log10, ONE, quotient, times, type Wide, WideArray } from '../../../../numerics/convolution/wide.ts';
import type { Chain } from '../../../../states/chain.ts';
import { forEachMarking } from '../../../../states/observe.ts';
import type { Task } from '../../../../task.ts';
import type { Solution } from '../../../solution.ts';
import { passageTerms } from '../../ctmc/passageTerms.ts';
import { resultsOf } from '../../ctmc/results.ts';
import { examined } from '../examined.ts';
import { accuracyAt } from '../stability.ts';
import { ProductDistribution } from './distribution.ts';
import { explanationOf, type ProductFormExplanation } from './explanation.ts';
import type { Invariants } from './invariants.ts';
import { ratiosOf } from './openQueues.ts';
import { type Form, recognise } from './recognise.ts';
import { productResults } from './results.ts';

declare module '../../../solution.ts' {
  interface Explanations {
    productForm: ProductFormExplanation;
  }
}

type Found = Omit<Solution, 'method' | 'kind' | 'warnings'>;

/** Product-form stochastic Petri nets, by local balance (Haddad and Moreaux, section 4.1). */
export const productForm = examined<Form>(recognise, async (form, _model, _question, { task }) => {
  const { reachable } = form;
  const found = await ('totals' in reachable
    ? convolved({ ...form, reachable }, task)
    : overListed(form, reachable, task));
  // Every firing can be undone, so a net that dies does so before any time passes.
  const isDead = [...found.transitions.values()].every(({ value }) => value === 0);
  return {
    method: 'product-form',
    kind: 'exact',
    ...found,
    timeToDeadlock: isDead ? { mean: 0, probability: 1 } : undefined,
    warnings: isDead ? ['Nothing can fire, so every long-run throughput is 0.'] : [],
  };
});

async function convolved(form: Form<Invariants>, task: Task): Promise<Found> {
  const distribution = await ProductDistribution.of(form, task);
  const sizes = { log10Constant: distribution.log10Constant, log10Markings: await distribution.log10Markings() };
  // Rounding in a factor is raised to the power of its tokens.
  const tokens = Math.max(1, ...form.reachable.totals.values());
  return {
    ...(await productResults(distribution, task)),
    accuracy: Math.max(
      tokens * accuracyAt(0),
      ...Array.from(distribution.open.values(), ({ load }) => accuracyAt(load)),
    ),
    explanation: { productForm: explanationOf(form, sizes) },
  };
}

async function overListed(form: Form, chain: Chain, task: Task): Promise<Found> {
  const byHolder = new Map<number, Wide[]>();
  const weightOf = (holder: number, count: number) => {
    if (!byHolder.get(holder)?.[count]) byHolder.set(holder, weightsOf(ratiosOf(form, holder), 2 * count));
    return byHolder.get(holder)?.[count] ?? ONE;
  };
  const weights: Wide[] = [];
  const total = new WideArray(1);
  await forEachMarking(chain, task, (marking) => {
    const weight = [...form.layout.bagOf(marking.entries())].reduce(
      (product, entry) => times(product, weightOf(...entry)),
      ONE,
    );
    total.add(0, weight.mantissa, weight.scale);
    weights.push(weight);
  });
  const distribution = Float64Array.from(weights, (weight) => quotient(weight, total.get(0)));
  const sizes = { log10Constant: log10(total.get(0)), log10Markings: Math.log10(weights.length) };
  return {
    ...(await resultsOf(chain, distribution, await passageTerms(chain, task), task)),
    states: weights.length,
    explanation: { productForm: explanationOf(form, sizes) },
  };
}

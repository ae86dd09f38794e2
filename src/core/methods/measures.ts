import { Binder } from '../net/binding/binder.ts';
import { bindMeasure } from '../net/binding/bindMeasure.ts';
import { quoteName } from '../net/expressions/syntax.ts';
import type { Model, ModelMeasure, Term } from '../net/model.ts';
import type { MeasureResult, ResultRef } from './solution.ts';

export type TermValue = number | { reason: string };

/** Each measure from the values of its terms; one that lacks a term says why. */
export function evaluateMeasures(model: Model, valueOfTerm: (term: Term) => TermValue): Map<string, MeasureResult> {
  return new Map(
    model.measures.map(({ name, terms, combine }): [string, MeasureResult] => {
      const values = terms.map(valueOfTerm);
      const missing = values.find((value) => typeof value !== 'number');
      return [name, missing ?? combine(values.filter((value) => typeof value === 'number'))];
    }),
  );
}

/** Any result as a measure. */
export function measureOf(model: Model, { kind, name }: ResultRef): ModelMeasure | undefined {
  if (kind === 'measure') return model.measures.find((measure) => measure.name === name);
  const expression = kind === 'place' ? `E{#${quoteName(name)}}` : `X{${quoteName(name)}}`;
  return bindMeasure({ name, expression }, new Binder(model.net));
}

/** The measures, for a method that has to wait for the value of a term. */
export async function awaitMeasures(model: Model, valueOfTerm: (term: Term) => Promise<TermValue>) {
  const values = new Map<Term, TermValue>();
  for (const term of model.measures.flatMap(({ terms }) => terms)) values.set(term, await valueOfTerm(term));
  return evaluateMeasures(model, (term) => values.get(term) ?? NaN);
}

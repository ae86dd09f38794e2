import type { Model, Term } from '../net/model.ts';
import type { MeasureResult } from './solution.ts';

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

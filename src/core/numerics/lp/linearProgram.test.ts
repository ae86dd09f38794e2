import { expect, test } from 'vitest';
import { solveLinearProgram } from './linearProgram.ts';

const terms = (...coefficients) => [...coefficients.entries()];
const maximise = (objective, constraints, limits?) =>
  solveLinearProgram({ direction: 'maximise', variables: objective.length, objective, constraints, limits });

test('gives the optimum with its duals', async () => {
  const result = await maximise(terms(3, 5), [
    { terms: terms(1, 0), upper: 4 },
    { terms: terms(0, 2), upper: 12 },
    { terms: terms(3, 2), upper: 18 },
  ]);
  const near = (values) => values.map((value) => expect.closeTo(value, 9));
  expect(result).toEqual({ status: 'optimal', value: 36, variables: near([2, 6]), duals: near([0, 1.5, 1]) });
});

test('tells unbounded from infeasible', async () => {
  expect(await maximise(terms(1, 1), [{ terms: terms(1, -1), lower: 0, upper: 0 }])).toEqual({ status: 'unbounded' });
  expect(await maximise(terms(1, 1), [{ terms: terms(1, 1), upper: -1 }])).toEqual({ status: 'infeasible' });
  expect(await maximise(terms(1), [{ terms: terms(1), lower: 2, upper: 1 }])).toEqual({ status: 'infeasible' });
  expect(await maximise(terms(1), [])).toEqual({ status: 'unbounded' });
});

test('takes free and limited variables, repeated terms and empty problems', async () => {
  const twice = { terms: [...terms(1), ...terms(1)], lower: -6 };
  const limits = new Map([{}, { upper: -2 }, { lower: 1, upper: 4 }].entries());
  expect(await maximise(terms(-1, 1, 1), [twice], limits)).toMatchObject({ value: 5, variables: [-3, -2, 4] });
  expect(await maximise([], [])).toMatchObject({ status: 'optimal', value: 0 });
});

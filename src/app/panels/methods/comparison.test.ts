import { expect, test } from 'vitest';
import { errorText, exactValueOf, numbersOf } from './comparison.ts';

const result = { kind: 'transition', name: 't' };
const solution = (kind, value, explanation) => ({ kind, transitions: new Map([['t', { value }]]), explanation });

test('only an exact answer for the present net is the exact value', () => {
  const earlier = { isCurrent: false, solution: solution('exact', 1) };
  const approximate = { isCurrent: true, solution: solution('approximation', 2) };
  expect(exactValueOf([earlier, approximate], result)).toBeUndefined();
  expect(exactValueOf([earlier, approximate, { isCurrent: true, solution: solution('exact', 3) }], result)).toBe(3);
});

test('an iterate is never among the numbers, and a warmed-up simulation is', () => {
  const iterate = solution('approximation', 2);
  const failure = { code: 'no-convergence' };
  expect(numbersOf({ isCurrent: true, failure, unsettled: iterate }).solution).toBeUndefined();
  const narrowing = solution('simulation', 2, { simulation: { isWarmedUp: true } });
  expect(numbersOf({ isCurrent: false, unsettled: narrowing })).toEqual({ solution: narrowing, isCurrent: true });
});

test('an error has its sign and two digits', () => {
  expect(errorText({ value: 0.9877 }, 1)).toBe('−1.2 %');
  expect(errorText({ value: 5 }, 2)).toBe('+150 %');
  expect(errorText({ value: 2 }, 2)).toBe('< 0.001 %');
  expect(errorText({ value: 2 }, undefined)).toBeUndefined();
});

import { expect, test } from 'vitest';
import { SemiflowError, StateLimitError } from '../errors.ts';
import { chooseAmong } from './choice.ts';

const answers = (id, kind, estimate = { value: 1 }) => ({
  id,
  kind,
  outcome: () => ({
    method: id,
    kind,
    places: new Map(),
    transitions: new Map([['t', estimate]]),
    measures: new Map(),
    warnings: [],
  }),
});
const refuses = (id, kind, code) => ({
  id,
  kind,
  outcome() {
    throw new SemiflowError(code, `${id} says ${code}.`);
  },
});
const choose = (...methods) => chooseAmong(methods, async (method) => method.outcome());

test('a later exact method answers without a warning', async () => {
  const solution = await choose(refuses('a', 'exact', 'unbounded'), answers('b', 'exact'), answers('c', 'simulation'));
  expect([solution.method, solution.warnings]).toEqual(['b', []]);
});

test('another kind of method says why it was needed', async () => {
  const solution = await choose(
    refuses('a', 'exact', 'not-applicable'),
    refuses('b', 'exact', 'limit'),
    answers('c', 'simulation'),
  );
  expect(solution.warnings).toEqual(['No exact method gave an answer. b says limit.']);
});

test('of two methods that do not apply, the more general one says why', async () => {
  const wider = { ...refuses('b', 'exact', 'not-applicable'), generalises: 'a' };
  const reasonAfter = async (code) =>
    (await choose(refuses('a', 'exact', code), wider, answers('c', 'simulation'))).insteadOfExact.message;
  expect(await reasonAfter('not-applicable')).toBe('b says not-applicable.');
  expect(await reasonAfter('limit')).toBe('a says limit.');
});

test.each(['timeless-trap', 'not-ergodic'])('%s ends the search', async (code) => {
  await expect(choose(refuses('a', 'exact', code), answers('b', 'simulation'))).rejects.toMatchObject({ code });
});

test('bounds are intersected', async () => {
  const solution = await choose(answers('a', 'bounds', { lower: 1, upper: 9 }), answers('b', 'bounds', { upper: 4 }));
  expect(solution.transitions.get('t')).toEqual({ lower: 1, upper: 4 });
});

test.each([
  [
    { value: 4.5, lower: 3.5, upper: 5.5 },
    { value: 4, lower: 3.5, upper: 4 },
  ],
  [
    { value: 6, lower: 5.5, upper: 6.5 },
    { value: 4, lower: 3, upper: 4 },
  ],
  [{ value: 2 }, { value: 2 }],
])('past the state limit, %j is held within the bounds', async (estimate, held) => {
  const tooLarge = { kind: 'exact', outcome: () => Promise.reject(new StateLimitError('Too many.')) };
  const solution = await choose(
    tooLarge,
    answers('a', 'simulation', estimate),
    answers('b', 'bounds', { lower: 1, upper: 4 }),
  );
  expect([solution.kind, solution.transitions.get('t')]).toEqual(['simulation', held]);
});

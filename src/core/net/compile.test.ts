import { expect, test } from 'vitest';
import { exp, netOf, queue } from '../testing/nets.ts';
import { compileNet } from './compile.ts';

const problemsWith = (fields, place = 1) =>
  compileNet(netOf({ parameters: { n: 0 }, places: { p: place }, transitions: { t: ['p ->', fields] } })).problems;
const delay = (type, fields) => ({ delay: { type, ...fields } });

test.each([
  [exp(-1), 'delay.rate', 'The rate of t: it is -1, but must be 0 or more.'],
  [exp('2 + 1 / n'), 'delay.rate', 'The rate of t: it divides by zero.'],
  [exp('mu'), 'delay.rate', 'The rate of t: no parameter is named mu.'],
  [exp('p'), 'delay.rate', "The rate of t: no parameter is named p; write #p for the place's tokens."],
  [exp(1, { guard: '#q > 0' }), 'guard', 'The guard of t: no place is named q.'],
  [exp(1, { guard: 'deadlock' }), 'guard', 'The guard of t: only a measure can ask for deadlock.'],
  [exp(1, { servers: '#p' }), 'servers', 'The server count of t: it cannot depend on the marking.'],
  [delay('deterministic', { value: -2 }), 'delay.value', /-2, but must be 0 or more/],
  [delay('uniform', { min: 3, max: 2 }), 'delay.min', /above the greatest/],
  [delay('erlang', { stages: 1.5, rate: 1 }), 'delay.stages', /whole number/],
  [delay('hyperexponential', { probabilities: [0.5, 0.4], rates: [1, 2] }), 'delay.probabilities', /sum to 0.9/],
  [delay('phase-type', { initial: [1], generator: [[1]] }), 'delay.generator', /row 1 sums to more than 0/],
  [delay('phase-type', { initial: [1], generator: [[0]] }), 'delay.generator', /never ends/],
])('a faulty transition is reported at its field (%#)', (fields, field, message) => {
  const [problem, ...others] = problemsWith(fields);
  expect([problem.field, others]).toEqual([field, []]);
  expect(problem.message).toMatch(message);
});

test('every fault is listed, with its characters', () => {
  const problems = problemsWith(exp('2 + 1 / n'), { tokens: 3, capacity: 2 });
  expect(problems.map(({ subject, span }) => [subject.key, span])).toEqual([
    ['p', undefined],
    ['t', { start: 4, end: 9 }],
  ]);
});

test('a faulty measure leaves the rest of the model', () => {
  const { model, problems } = compileNet(queue(1, 1, 1, { bare: '#queue', nested: 'E{X{serve}}', good: 'X{serve}' }));
  expect(model.measures.map(({ name }) => name)).toEqual(['good']);
  expect(problems.map(({ reason }) => reason)).toEqual(['put this inside E{…} or P{…}', 'terms cannot be nested']);
});

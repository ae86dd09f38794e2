import { expect, test } from 'vitest';
import { json, semiflow } from '../testing/semiflow.ts';

const SWEEP = ['sweep', 'src/examples/mm1k.json', '--set', 'μ=1', '--set', 'K=1'];

test('a range hits its ends, and each point has its closed form', async () => {
  const { points } = await json(...SWEEP, '--vary', 'λ=0.1:0.3:0.1');
  expect(points.map(({ parameters }) => parameters.λ)).toEqual([0.1, 0.2, 0.3]);
  for (const { parameters, measures } of points)
    expect(measures.loss.value).toBeCloseTo(1 - 1 / (1 + parameters.λ), 12);
});

test('a failed point stays in the list, the CSV and the table', async () => {
  const args = [...SWEEP, '--vary', 'λ=-1:1:2', '--vary', 'K=1:2:1'];
  const { status, points } = await json(...args);
  expect([status, ...points.map(({ error }) => error?.code)]).toEqual([
    0,
    'invalid-net',
    'invalid-net',
    undefined,
    undefined,
  ]);
  const lines = (await semiflow(...args, '--csv', '--measure', 'x,y=1')).out.trimEnd().split('\n');
  expect(lines).toHaveLength(5);
  expect(lines[0]).toMatch(/^λ,K,.*"x,y",.*E\{#queue\},.*X\{serve\},error$/);
  expect(lines[1]).toMatch(/^-1,1,,+.*arrive/);
  expect((await semiflow(...args)).out).toMatch(/At λ = -1, K = 2: .*arrive/);
});

test.each([
  [['--vary', 'λ=2:1:0.1'], 'usage', /reversed/],
  [['--vary', 'λ=1:1:0.1'], 'usage', /empty/],
  [['--vary', 'λ=1:2:0'], 'usage', /step of λ must be a number above 0/],
  [['--vary', 'λ=1:2'], 'usage', /from:to:step/],
  [[], 'usage', /--vary/],
  [['--vary', 'λ=1:2:1', '--vary', 'λ=1:3:1'], 'usage', /each of two/],
  [['--vary', 'λ=1:1000:1', '--vary', 'μ=1:1000:1'], 'limit', /1,000,000 points/],
  [['--vary', 'x=1:2:1'], 'invalid-net', /No parameter is named x/],
  [['--vary', 'λ=1:2:1', '--method', 'guess'], 'not-applicable', /no method "guess"/],
])('%j is refused', async (args, code, message) => {
  expect((await json(...SWEEP, ...args)).error).toMatchObject({ code, message: expect.stringMatching(message) });
});

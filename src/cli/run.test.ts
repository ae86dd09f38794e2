import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { json, semiflow } from './testing/semiflow.ts';

const QUEUE = 'src/examples/mm1k.json';
const folder = mkdtempSync(join(tmpdir(), 'semiflow-'));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function changedQueue(change) {
  const net = JSON.parse(readFileSync(QUEUE, 'utf8'));
  change(net);
  const path = join(folder, `${files++}.json`);
  writeFileSync(path, JSON.stringify(net));
  return path;
}

test('solve gives the closed form of M/M/1/K, with flags applied', async () => {
  const result = await json('solve', QUEUE, '--set', 'λ=0.5', '--set', 'K=2', '--measure', '__proto__=P{#queue == 1}');
  const near = (value) => expect.closeTo(value, 10);
  expect(result).toMatchObject({ status: 0, method: 'ctmc', kind: 'exact', states: 3, warnings: [] });
  expect(result.places.queue).toEqual({
    value: near(4 / 7),
    utilisation: near(3 / 7),
    waitingTime: near(4 / 3),
    distribution: { tokens: [0, 1, 2], probabilities: [4 / 7, 2 / 7, 1 / 7].map(near) },
  });
  expect(result.transitions.serve).toMatchObject({ value: near(3 / 7), utilisation: near(3 / 7) });
  expect(Object.entries(result.measures)).toContainEqual(['__proto__', { value: near(2 / 7) }]);
});

test('solve prints tables for people, and no progress into a pipe', async () => {
  const { out, err } = await semiflow('solve', QUEUE, '--set', 'λ=0.5', '--set', 'K=2');
  expect(out).toMatch(/^M\/M\/1\/K queue · long run · ctmc \(exact\) · 3 tangible states/);
  expect(out).toMatch(/^queue +0\.571429 +0\.428571 +1\.33333$/m);
  expect(err).toBe('');
});

test('a printed bound is rounded outward, and an interval is not called one', async () => {
  const table = async (method) =>
    (await semiflow('solve', QUEUE, '--method', method, '--measure', 'm=2 / 3', '--precision', '0.5')).out;
  expect(await table('bounds-lp')).toMatch(/At least +At most\n(.*\n)*m +0\.666666 +0\.666667$/m);
  expect(await table('simulation')).toMatch(/^Measure +Value +95 % from +95 % to$/m);
});

test('infinity is a string', async () => {
  const { measures } = await json('solve', QUEUE, '--measure', 'huge=exp(1000 * P{true})');
  expect(measures.huge).toEqual({ value: 'Infinity' });
});

test('notices and measures without a number are warnings', async () => {
  const file = changedQueue((net) => {
    net.places[0].token = 1;
    net.measures.push({ name: 'typo', expression: 'E{#quue}' }, { name: 'ratio', expression: '1 / P{#queue > K}' });
  });
  const { status, measures, warnings } = await json('solve', file);
  expect(status).toBe(0);
  expect(measures.ratio.value).toBeUndefined();
  expect(warnings).toEqual(
    [/places\[0\]\.token/, /quue/, /ratio.*divides by zero/].map((words) => expect.stringMatching(words)),
  );
});

test('a name cannot steer the terminal', async () => {
  const file = changedQueue((net) => Object.assign(net, { name: '\x1b[2J' }));
  expect((await semiflow('solve', file)).out).not.toContain('\x1b');
});

test('methods says what applies, and why not', async () => {
  const ctmc = async (file) => (await json('methods', file)).methods.find(({ id }) => id === 'ctmc');
  const file = changedQueue((net) => Object.assign(net.transitions[1], { delay: { type: 'normal', mean: 1, sd: 1 } }));
  expect(await ctmc(QUEUE)).toMatchObject({ applies: true, objections: [] });
  expect(await ctmc(file)).toMatchObject({ applies: false, objections: [{ nodes: ['serve'] }] });
  expect((await semiflow('methods', file)).out).toMatch(/^ctmc +exact +no +.*serve/m);
});

test.each([
  [['solve', 'nowhere.json'], 1, 'invalid-file', 'nowhere.json: There is no such file'],
  [['open', 'package.json'], 1, 'invalid-file', 'not a Semiflow net'],
  [['solve', QUEUE, '--set', 'λ=-1'], 1, 'invalid-net', 'rate of arrive'],
  [['solve', QUEUE, '--set', 'rho=1'], 1, 'invalid-net', 'No parameter is named rho'],
  [['solve', QUEUE, '--measure', 'm=E{#nope}'], 1, 'invalid-net', 'no place is named nope'],
  [['solve', QUEUE, '--method', 'ctmc', '--max-states', '3'], 1, 'limit', '3'],
  [['solve', QUEUE, '--set', 'λ=0,5'], 2, 'usage', 'without commas'],
  [['solve', QUEUE, '--measure', 'P{#queue == 0}'], 2, 'usage', 'name=expression'],
  [['solve', QUEUE, '--max-states', '0'], 2, 'usage', 'above 0'],
  [['solve', QUEUE, '--time=-1'], 2, 'usage', '0 or more'],
  [['solve', QUEUE, '--port', '1'], 2, 'usage', 'does not take --port'],
  [['solve', QUEUE, '--fast'], 2, 'usage', '--fast'],
  [['solve', QUEUE, QUEUE], 2, 'usage', 'too many'],
  [['solve'], 2, 'usage', 'FILE is missing'],
  [['slove'], 2, 'usage', 'not a command'],
])('%j fails', async (args, status, code, words) => {
  expect(await json(...args)).toMatchObject({ status, error: { code, message: expect.stringContaining(words) } });
  expect(await semiflow(...args)).toEqual({ status, out: '', err: expect.stringContaining(words) });
});

test('--help and --version', async () => {
  expect((await semiflow('--help')).out).toContain('semiflow solve FILE');
  expect((await semiflow('solve', '--help')).out).toContain('--max-states N');
  expect((await semiflow('--version')).out).toMatch(/^\d+\.\d+\.\d+\n$/);
});

import { expect, test } from 'vitest';
import { freshContext, queue } from '../../testing/nets.ts';
import { sweep } from '../sweep/sweep.ts';
import { seekGoal } from './goal.ts';

const seek = async (f, span, goal) => (await seekGoal(async (xs) => xs.map(f), span, goal)).findings;
const places = (findings) => findings.map(({ kind, at }) => [kind, ...at.map(({ x }) => Number(x.toPrecision(6)))]);
const unit = { from: 0, to: 1 };

test('finds the service rate that gives M/M/1/2 a loss of 1/7', async () => {
  const net = queue(1, 1, 2, { loss: 'P{#free == 0}' });
  const context = freshContext();
  const evaluate = async (xs) => {
    const points = await sweep(net, [{ name: 'mu', values: xs }], {}, context);
    return points.map(({ solution }) => solution?.measures.get('loss').value);
  };
  const { findings } = await seekGoal(evaluate, { from: -1, to: 7.3 }, { target: 1 / 7 });
  expect(places(findings)).toEqual([['meets', 2]]);
});

test('finds every root', async () => {
  expect(places(await seek(Math.sin, { from: 1, to: 10 }, { target: 0 }))).toEqual(
    [1, 2, 3].map((turns) => ['meets', expect.closeTo(turns * Math.PI, 4)]),
  );
});

test('finds two roots between neighbouring samples', async () => {
  expect(places(await seek((x) => (x - 0.512) ** 2, unit, { target: 1e-6 }))).toEqual([
    ['meets', 0.511],
    ['meets', 0.513],
  ]);
});

test('finds a root at the edge of a gap, and one beside a gap that the scan missed', async () => {
  expect(places(await seek((x) => (x < 0.81 ? 1 / (0.81 - x) : undefined), unit, { target: 1000 }))).toEqual([
    ['meets', 0.809],
  ]);
  const holed = (x) => (x > 0.505 && x < 0.52 ? undefined : Math.sqrt(Math.max(0, x - 0.5)));
  expect(places(await seek(holed, unit, { target: Math.sqrt(0.004) }))).toEqual([['meets', 0.504]]);
});

test('finds a tiny target on a logarithmic range', async () => {
  const findings = await seek((x) => x ** -6, { from: 1e-3, to: 1e6, log: true }, { target: 7e3 ** -6 });
  expect(places(findings)).toEqual([['meets', 7000]]);
});

test.each([
  ['a jump', (x) => (x < 0.31 ? -1 : 1)],
  ['a pole', (x) => 1 / (x - 0.31)],
])('%s is no root', async (_, f) => {
  expect(places(await seek(f, unit, { target: 0 }))).toEqual([['passes', 0.31, 0.31]]);
});

test('a count gives the two values round the target, and is never asked at a fraction', async () => {
  const square = (x) => (Number.isInteger(x) ? x * x : expect.unreachable());
  const span = { from: 0.5, to: 1000, whole: true };
  expect(places(await seek(square, span, { target: 150_000 }))).toEqual([['passes', 387, 388]]);
  expect(places(await seek(square, span, { target: 387 ** 2 }))).toEqual([['meets', 387]]);
  expect(places(await seek((x) => square(x - 613), span, { best: 'least' }))).toEqual([['best', 613]]);
});

test('says when there is no root, no change or no result', async () => {
  expect(places(await seek((x) => x + 1, unit, { target: 0 }))).toEqual([['nearest', 0]]);
  expect(places(await seek(() => 3, unit, { target: 0 }))).toEqual([['flat', 0]]);
  expect(await seek(() => undefined, unit, { best: 'least' })).toEqual([]);
});

test('finds the higher of two peaks, one close to an end, and an end', async () => {
  const peaks = (x) => Math.max(1 - (x - 0.2) ** 2, 1.01 - 300 * (x - 0.712) ** 2);
  expect(places(await seek(peaks, unit, { best: 'greatest' }))).toEqual([['best', 0.712]]);
  const [{ at }] = await seek((x) => (x - 0.004) ** 2, unit, { best: 'least' });
  expect(at[0].x).toBeCloseTo(0.004, 6);
  expect(places(await seek(Math.exp, unit, { best: 'greatest' }))).toEqual([['best', 1]]);
});

import { expect, test, vi } from 'vitest';
import { freshContext, queue } from '../../testing/nets.ts';
import { solveStretch, sweep } from './sweep.ts';
import { coarseToFine, gridCells } from './sweepOrder.ts';
import { countObjection, spanObjection, spreadValues, steppedCount, steppedValues } from './sweepRange.ts';

test.each([
  [0.1, 0.3, 0.1, [0.1, 0.2, 0.3]],
  [-0.3, 0.1, 0.1, [-0.3, -0.2, -0.1, 0, 0.1]],
  [0, 1, 0.35, [0, 0.35, 0.7]],
  [1e-9, 3e-9, 1e-9, [1e-9, 2e-9, 3e-9]],
  [1000.1, 1000.3, 0.1, [1000.1, 1000.2, 1000.3]],
])('steps from %d to %d by %d', (from, to, step, values) => {
  expect(steppedValues({ from, to }, step)).toEqual(values);
});

test('spreads values evenly, by logarithm, or over whole numbers', () => {
  expect(spreadValues({ from: 0.1, to: 0.5 }, 5)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5]);
  expect(spreadValues({ from: 1e-6, to: 1e3, log: true }, 4)).toEqual([1e-6, 1e-3, 1, 1e3]);
  expect(spreadValues({ from: 0.5, to: 3.5, whole: true }, 41)).toEqual([1, 2, 3]);
  expect(spreadValues({ from: 0, to: 100, whole: true }, 4)).toEqual([0, 33, 67, 100]);
});

test('refuses a range that is empty, reversed or too fine', () => {
  expect(spanObjection('x', { from: 2, to: 1 })).toMatch(/reversed/);
  expect(spanObjection('x', { from: 1, to: 1 })).toMatch(/empty/);
  expect(spanObjection('x', { from: 0, to: 1, log: true })).toMatch(/above 0/);
  expect(spanObjection('x', { from: 1.2, to: 1.8, whole: true })).toMatch(/no whole number/);
  expect(countObjection(steppedCount({ from: 0, to: 1 }, 1e-6))).toMatch(/1,000,001 points/);
  expect(countObjection(steppedCount({ from: 0, to: 1e300 }, 1e-300))).toMatch(/far too many/);
});

test('goes from coarse to fine, and visits each cell once', () => {
  expect(coarseToFine([9]).flat()).toEqual([0, 2, 4, 6, 8, 7, 5, 3, 1]);
  for (const sizes of [[1], [2], [50], [7, 20], [1, 3]]) {
    expect(coarseToFine(sizes).map(String).sort()).toEqual(gridCells(sizes).map(String).sort());
  }
});

test('agrees with the closed form of M/M/1/K, and keeps a failed point in its place', async () => {
  const axes = [
    { name: 'lam', values: [-1, 0.5, 3] },
    { name: 'K', values: [1, 2, 3] },
  ];
  const points = await sweep(queue(1, 1, 2, { loss: 'P{#free == 0}' }), axes, {}, freshContext());
  expect(points.map(({ parameters }) => [...parameters.values()])).toEqual(
    axes[0].values.flatMap((lam) => axes[1].values.map((K) => [lam, K])),
  );
  for (const { parameters, solution, error } of points) {
    const [lam, K] = parameters.values();
    if (lam < 0) expect(error).toMatchObject({ code: 'invalid-net', nodes: ['arrive'] });
    else expect(solution.measures.get('loss').value).toBeCloseTo((lam ** K * (1 - lam)) / (1 - lam ** (K + 1)), 10);
  }
});

test('a slow sweep shares its points with a farm, and does itself what the farm fails at', async () => {
  const net = queue(1, 1, 1, { loss: 'P{#free == 0}' });
  const values = steppedValues({ from: 1, to: 30 }, 1);
  const jobs = [];
  const start = (_, stretch) => ({
    answer: jobs.push(stretch) === 1 ? solveStretch(structuredClone(stretch), freshContext()) : undefined,
    cancel() {},
  });
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 200));
  const points = await sweep(net, [{ name: 'lam', values }], {}, { ...freshContext(), farm: { width: 2, start } });
  clock.mockRestore();
  expect(jobs).toHaveLength(2);
  expect(points.map(({ solution }) => solution.measures.get('loss').value)).toEqual(
    values.map((lam) => expect.closeTo(lam / (1 + lam), 12)),
  );
});

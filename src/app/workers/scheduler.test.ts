import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Scheduler } from './scheduler.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A scheduler whose job for a request takes `duration(request)` ms, and shows numbers after `firstNumbers` ms. */
function setUp(duration, firstNumbers = 1e9) {
  const log = { started: [], shown: [], answered: [] };
  const scheduler = new Scheduler({
    start(request, onNumbers) {
      log.started.push(request);
      let settle = (_) => {};
      const outcome = new Promise((resolve) => {
        settle = resolve;
      });
      const show = () => log.shown.push(request) && onNumbers();
      const timers = [setTimeout(settle, duration(request), { status: 'done' }), setTimeout(show, firstNumbers)];
      outcome.then(() => timers.forEach(clearTimeout));
      return { outcome, cancel: () => setTimeout(settle, 5, { status: 'cancelled' }) };
    },
    finish: (request, { status }) => status === 'done' && log.answered.push(request),
  });
  const drag = async (steps) => {
    for (let step = 1; step <= steps; step++) {
      scheduler.request(step);
      await vi.advanceTimersByTimeAsync(16);
    }
  };
  return { scheduler, log, drag };
}

test('the newest request wins, and those between never start', async () => {
  const { scheduler, log } = setUp(() => 50);
  for (const request of [1, 2, 3, 4]) scheduler.request(request);
  await vi.runAllTimersAsync();
  expect(log.started).toEqual([1, 4]);
  expect(log.answered.at(-1)).toBe(4);
});

test('a single edit interrupts a long job at once', async () => {
  const { scheduler, log } = setUp(() => 60_000);
  scheduler.request('long');
  await vi.advanceTimersByTimeAsync(1000);
  scheduler.request('edit');
  await vi.advanceTimersByTimeAsync(10);
  expect(log.started).toEqual(['long', 'edit']);
});

test.each([5, 40, 200, 900])('a drag keeps giving answers when a job takes %i ms', async (duration) => {
  const { log, drag } = setUp(() => duration);
  await drag(500);
  expect(log.answered.length).toBeGreaterThan((0.6 * 500 * 16) / Math.max(duration, 16));
  await vi.runAllTimersAsync();
  expect(log.answered.at(-1)).toBe(500);
});

test('on a large chain a drag moves on after each early iterate', async () => {
  const { log, drag } = setUp(() => 60_000, 100);
  await drag(100);
  expect(log.shown.length).toBeGreaterThan(12);
});

test('a drag is not held up by one value that takes for ever', async () => {
  const { log, drag } = setUp((request) => (request === 1 ? 1e8 : 5));
  await drag(30);
  expect(log.answered.length).toBeGreaterThan(10);
});

test('cancelling drops the waiting request too', async () => {
  const { scheduler, log } = setUp(() => 1000);
  scheduler.request(1);
  scheduler.request(2);
  scheduler.cancel();
  await vi.runAllTimersAsync();
  expect(log).toMatchObject({ started: [1], answered: [] });
});

test('a job may show numbers as it starts', async () => {
  const finish = vi.fn();
  const start = (_, onNumbers) => {
    onNumbers();
    return { outcome: Promise.resolve('done') };
  };
  new Scheduler({ start, finish }).request(1);
  await Promise.resolve();
  expect(finish).toHaveBeenCalledWith(1, 'done');
});

import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WorkerPool } from './pool.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Its workers answer a request for n milliseconds with n, after that long. */
function poolOf(width) {
  const count = { workers: 0, started: 0 };
  const start = (_, milliseconds) => {
    count.started++;
    let cancel: () => void;
    const outcome = new Promise((settle) => {
      cancel = () => settle({ status: 'cancelled' });
      setTimeout(() => settle({ status: 'done', answer: milliseconds }), milliseconds);
    });
    return { outcome, cancel };
  };
  const pool = new WorkerPool(() => {
    count.workers++;
    return { start, stop: () => count.workers-- };
  }, width);
  const ended = [];
  const run = (milliseconds, signal = new AbortController().signal) =>
    pool.run('wait', milliseconds, signal).then(({ answer, status }) => ended.push(answer ?? status));
  return { pool, count, ended, run };
}

test('quick jobs share one worker, slow ones get more, and idle workers end', async () => {
  const { count, ended, run } = poolOf(3);
  for (const milliseconds of [3, 2, 1]) run(milliseconds);
  await vi.advanceTimersByTimeAsync(1000);
  expect([count.workers, ended]).toEqual([1, [3, 2, 1]]);
  for (let job = 0; job < 6; job++) run(1000);
  await vi.advanceTimersByTimeAsync(2300);
  expect([count.workers, ended.length]).toEqual([3, 9]);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(count.workers).toBe(0);
});

test('a job that had to give way runs again', async () => {
  const { pool, count, ended, run } = poolOf(1);
  run(100);
  pool.setWidth(0);
  await vi.advanceTimersByTimeAsync(1000);
  expect(ended).toEqual([]);
  pool.setWidth(1);
  await vi.advanceTimersByTimeAsync(100);
  expect([count.started, ended]).toEqual([2, [100]]);
});

test('aborting ends a running job, and a waiting one before it starts', async () => {
  const { count, ended, run } = poolOf(1);
  const controller = new AbortController();
  run(100, controller.signal);
  run(100, controller.signal);
  controller.abort();
  await vi.advanceTimersByTimeAsync(1);
  expect([count.started, ended]).toEqual([1, ['cancelled', 'cancelled']]);
});

test('idle workers can be ended early, and a busy one goes on', async () => {
  const { pool, count, ended, run } = poolOf(2);
  run(5000);
  run(300);
  await vi.advanceTimersByTimeAsync(1000);
  pool.endIdle();
  expect([count.workers, ended]).toEqual([1, [300]]);
  await vi.advanceTimersByTimeAsync(60_000);
  expect([count.workers, ended]).toEqual([0, [300, 5000]]);
});

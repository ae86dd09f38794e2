import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { SemiflowError } from '../../../core/errors.ts';
import { Slot } from '../../../core/methods/workspace.ts';
import { RemoteWorker } from './remoteWorker.ts';
import { serve } from './serve.ts';

const slot = new Slot();
const endpoints = {
  count: async (_, { workspace }) => workspace.keep(slot, '', () => []).push(0),
  refuse: () => Promise.reject(new SemiflowError('unbounded', 'p grows.', ['p'])),
  echo: async (request) => request,
  hang: () => new Promise(() => {}),
  async spin(_, { task, publish }) {
    publish?.({ method: 'early' });
    for (;;) await task.pause({ stage: 'Spinning' });
  },
};

/** Both ends are real; a message channel stands in for the thread. */
function setUp() {
  const threads = [];
  const worker = new RemoteWorker(() => {
    const { port1, port2 } = new MessageChannel();
    expose(serve(endpoints), port2);
    threads.push(port1);
    return Object.assign(port1, { terminate: () => port1.close() });
  });
  return { worker, threads };
}

afterEach(() => void vi.useRealTimers());

test('a job reports, is cancelled, and leaves the workspace to the next', async () => {
  const { worker } = setUp();
  await worker.start('count').outcome;
  const onUnsettled = vi.fn();
  const job = worker.start('spin', null, { onUnsettled, onProgress: () => job.cancel() });
  const next = worker.start('count');
  expect(await job.outcome).toEqual({ status: 'cancelled' });
  expect(onUnsettled).toHaveBeenCalledWith({ method: 'early' });
  expect(await next.outcome).toMatchObject({ status: 'done', answer: 2 });
});

test('each net arrives whole, though only its changes are sent, also to a new worker', async () => {
  const { worker } = setUp();
  const places = [{ name: 'p' }];
  const requests = [
    { net: { places, parameters: [1], untimed: true } },
    { net: { places, parameters: [2] }, question: {} },
    { other: 1 },
    { net: { places, parameters: [2], untimed: true } },
    { net: { places: [], parameters: [2] } },
    { net: { places } },
  ];
  for (let round = 0; round < 2; round++) {
    const outcomes = await Promise.all(requests.map((request) => worker.start('echo', request).outcome));
    expect(outcomes.map(({ answer }) => answer)).toEqual(requests);
    worker.stop();
  }
});

test('a refusal arrives with its code and its nodes', async () => {
  const { failure } = await setUp().worker.start('refuse').outcome;
  expect(failure).toEqual({ code: 'unbounded', message: 'p grows.', nodes: ['p'] });
});

test('a worker that dies ends its jobs and is replaced', async () => {
  const { worker, threads } = setUp();
  const job = worker.start('hang');
  threads[0].dispatchEvent(Object.assign(new Event('error'), { message: 'Boom' }));
  expect(await job.outcome).toEqual({ status: 'died', reason: 'Boom' });
  expect(await worker.start('count').outcome).toMatchObject({ answer: 1 });
  expect(threads).toHaveLength(2);
});

test('a worker that ignores a cancel is replaced', async () => {
  const { worker } = setUp();
  await worker.start('count').outcome;
  const job = worker.start('hang');
  await new Promise((resume) => setTimeout(resume, 100));
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  job.cancel();
  await vi.runAllTimersAsync();
  expect(await job.outcome).toEqual({ status: 'cancelled' });
  expect(await worker.start('count').outcome).toMatchObject({ answer: 1 });
});

import { toFailure } from '../../../core/errors.ts';
import type { Solution } from '../../../core/methods/solution.ts';
import { Workspace } from '../../../core/methods/workspace.ts';
import { Cancelled, type Progress, Task } from '../../../core/task.ts';
import { NetRelay } from './netRelay.ts';
import type { Endpoints, JobOrder, Outcome, Report, WorkerApi } from './protocol.ts';

const REPORT_INTERVAL_MS = 80;

/** The inside of a worker. Its jobs share one workspace, so they run one after another. */
export function serve(endpoints: Endpoints): WorkerApi {
  const workspace = new Workspace();
  const tasks = new Map<number, Task>();
  const relay = new NetRelay();
  const breathe = macrotask();
  let report: (id: number, report: Report) => void = () => {};
  let queue: Promise<unknown> = Promise.resolve();

  async function perform({ id, endpoint, request, watched }: JobOrder, task: Task): Promise<Outcome<unknown>> {
    const publish = throttled((unsettled: Solution) => report(id, { unsettled }), 0);
    try {
      await task.pause();
      const start = performance.now();
      const answer = await endpoints[endpoint](request as never, { task, workspace, ...(watched && { publish }) });
      return { status: 'done', answer, milliseconds: performance.now() - start };
    } catch (error) {
      return error instanceof Cancelled ? { status: 'cancelled' } : { status: 'failed', failure: toFailure(error) };
    } finally {
      tasks.delete(id);
    }
  }

  return {
    connect(onReport) {
      report = onReport;
      return holdLock();
    },
    run(order) {
      const onProgress = throttled((progress: Progress) => report(order.id, { progress }), REPORT_INTERVAL_MS);
      const task = new Task({ breathe, onProgress });
      tasks.set(order.id, task);
      const request = relay.unpack(order);
      const outcome = queue.then(() => perform({ ...order, request }, task));
      queue = outcome;
      return outcome;
    },
    cancel: (id) => tasks.get(id)?.cancel(),
  };
}

/** Gives way to pending messages. A timer would do so too, but browsers make it wait 4 ms. */
function macrotask(): () => Promise<void> {
  const { port1, port2 } = new MessageChannel();
  const waiting: (() => void)[] = [];
  port1.onmessage = () => waiting.shift()?.();
  return () =>
    new Promise((resume) => {
      waiting.push(resume);
      port2.postMessage(null);
    });
}

function throttled<Value>(send: (value: Value) => void, firstDelay: number): (value: Value) => void {
  let next = performance.now() + firstDelay;
  return (value) => {
    if (performance.now() < next) return;
    next = performance.now() + REPORT_INTERVAL_MS;
    send(value);
  };
}

/** No event tells a page that its worker has gone, but the worker's lock comes free. */
function holdLock(): Promise<string | undefined> {
  return new Promise((resolve) => {
    if (!globalThis.navigator?.locks) return resolve(undefined);
    const name = `semiflow-worker-${crypto.randomUUID()}`;
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(() => resolve(undefined));
  });
}

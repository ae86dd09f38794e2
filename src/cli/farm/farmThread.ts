import { setImmediate } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { methodById } from '../../core/methods/solve.ts';
import { Workspace } from '../../core/methods/workspace.ts';
import { STRETCH_JOB, type Stretch, solveStretch } from '../../core/studies/sweep/sweep.ts';
import { Task } from '../../core/task.ts';
import type { Order, Reply } from './threadFarm.ts';

const workspace = new Workspace();
const tasks = new Map<number, Task>();
/** Jobs share the workspace, so they run one after another. */
let queue = Promise.resolve();

parentPort?.on('message', (order: Order) => {
  if ('cancel' in order) return tasks.get(order.cancel)?.cancel();
  const { id, method, job } = order;
  const task = new Task({ breathe: () => setImmediate() });
  tasks.set(id, task);
  const work = async () => {
    await task.pause();
    if (method === STRETCH_JOB) return solveStretch(job as Stretch, { task, workspace });
    return (await methodById(method).load()).work?.(job, { task, workspace });
  };
  queue = queue.then(async () => {
    const reply: Reply = { id, answer: await work().catch(() => undefined) };
    tasks.delete(id);
    parentPort?.postMessage(reply);
  });
});

import type { Context, Farm } from '../../../core/methods/method.ts';
import { methodById } from '../../../core/methods/solve.ts';
import type { WorkerPool } from '../pool.ts';

const width = Math.min(8, navigator.hardwareConcurrency || 2) - 1;

export const farmEndpoints = {
  work: async ({ method, job }: { method: string; job: unknown }, context: Context) =>
    (await methodById(method).load()).work?.(job, context),
};

let pool: Promise<WorkerPool<typeof farmEndpoints>> | undefined;

/** The helpers run this worker's own script, which the browser already has, and end when it does. */
async function createPool(): Promise<WorkerPool<typeof farmEndpoints>> {
  const [{ WorkerPool }, { RemoteWorker }] = await Promise.all([
    import('../pool.ts'),
    import('../connection/remoteWorker.ts'),
  ]);
  return new WorkerPool(() => new RemoteWorker(() => new Worker(location.href, { type: 'module' })), width);
}

/** Workers that a worker starts to help it, one for each other core. */
export const farm: Farm = {
  width,
  start(method, job) {
    const controller = new AbortController();
    pool ??= createPool();
    const answer = pool
      .then((helpers) => helpers.run('work', { method, job }, controller.signal))
      .then(
        (outcome) => (outcome.status === 'done' ? outcome.answer : undefined),
        () => undefined,
      );
    return { answer, cancel: () => controller.abort() };
  },
};

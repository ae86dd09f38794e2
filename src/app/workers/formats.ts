import { RemoteWorker } from './connection/remoteWorker.ts';
import type { FormatEndpoints } from './formats.worker.ts';

const worker = new RemoteWorker<FormatEndpoints>(
  () => new Worker(new URL('./formats.worker.ts', import.meta.url), { type: 'module' }),
);

/** Reads or writes a file off the main thread. Rejects with a message for the user. */
export async function askFormats<Name extends keyof FormatEndpoints>(
  endpoint: Name,
  request: Parameters<FormatEndpoints[Name]>[0],
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<FormatEndpoints[Name]>>> {
  // Writing a large state space takes long, and does not pause for news.
  const stop = () => worker.stop();
  signal?.addEventListener('abort', stop);
  const outcome = await worker.start(endpoint, request).outcome;
  signal?.removeEventListener('abort', stop);
  if (outcome.status === 'done') return outcome.answer;
  if (outcome.status === 'failed') throw new Error(outcome.failure.message);
  throw new Error('The worker that reads and writes files stopped, or could not be loaded.');
}

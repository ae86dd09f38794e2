import Elk from 'elkjs/lib/elk-api.js';
import workerUrl from 'elkjs/lib/elk-worker.min.js?url';
import type { Net } from '../../../core/net/schema.ts';
import { layOut } from './layOut.ts';

const PATIENCE_SECONDS = 30;

export async function layOutInWorker(net: Net): Promise<Net> {
  const worker = new Worker(workerUrl);
  let timer: number | undefined;
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new Error('The layout engine could not be loaded.'));
    const giveUp = () => reject(new Error(`No layout was found in ${PATIENCE_SECONDS} seconds.`));
    timer = setTimeout(giveUp, 1000 * PATIENCE_SECONDS);
  });
  try {
    return await Promise.race([layOut(net, new Elk({ workerFactory: () => worker })), failure]);
  } finally {
    clearTimeout(timer);
    worker.terminate();
  }
}

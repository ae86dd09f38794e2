import { wrap } from 'comlink';
import type { Net } from '../../../core/net/schema.ts';
import { counted } from '../../../core/text.ts';
import { notifyBusy } from '../../store/notices.ts';
import type { LayoutWorker } from './layout.worker.ts';

const PATIENCE_SECONDS = 30;

export async function layOutInWorker(net: Net): Promise<Net> {
  const worker = new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' });
  const endNotice = notifyBusy(`Laying out ${counted(net.places.length + net.transitions.length, 'node')}`);
  let timer: number | undefined;
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new Error('The layout worker could not be started.'));
    const giveUp = () => reject(new Error(`No layout was found in ${PATIENCE_SECONDS} seconds.`));
    timer = setTimeout(giveUp, 1000 * PATIENCE_SECONDS);
  });
  try {
    return await Promise.race([wrap<LayoutWorker>(worker)(net), failure]);
  } finally {
    endNotice();
    clearTimeout(timer);
    worker.terminate();
  }
}

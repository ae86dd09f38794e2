import { expose } from 'comlink';
import Elk from 'elkjs/lib/elk-api.js';
import workerUrl from 'elkjs/lib/elk-worker.min.js?url';
import { layOut } from '../../../core/net/layout/layOut.ts';
import type { Net } from '../../../core/net/schema.ts';

/** ELK comes as a worker of its own, which ends with this one. */
function layOutNet(net: Net): Promise<Net> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(workerUrl);
    worker.onerror = () => reject(new Error('The layout engine could not be loaded.'));
    layOut(net, new Elk({ workerFactory: () => worker })).then(resolve, reject);
  });
}

export type LayoutWorker = typeof layOutNet;

expose(layOutNet);

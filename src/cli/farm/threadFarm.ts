import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Farm } from '../../core/methods/method.ts';

const MOST_THREADS = 15;

export type Order = { id: number; method: string; job: unknown } | { cancel: number };
export interface Reply {
  id: number;
  answer: unknown;
}

interface Thread {
  worker: Worker;
  waiting: Map<number, (answer: unknown) => void>;
}

/** A worker thread for each other core. None starts before there is a job for it. */
export class ThreadFarm implements Farm {
  width = Math.min(MOST_THREADS, availableParallelism() - 1);
  private threads: Thread[] = [];
  private lastId = 0;

  start(method: string, job: unknown) {
    const isBusy = this.threads.every(({ waiting }) => waiting.size > 0);
    if (isBusy && this.threads.length < this.width) this.threads.push(this.spawn());
    const [thread] = this.threads.toSorted((a, b) => a.waiting.size - b.waiting.size);
    const id = ++this.lastId;
    const send = (order: Order) => thread?.worker.postMessage(order);
    send({ id, method, job });
    const answer = new Promise((settle) => (thread ? thread.waiting.set(id, settle) : settle(undefined)));
    return { answer, cancel: () => send({ cancel: id }) };
  }

  /** Lets the threads' answers in. */
  async listen(): Promise<void> {
    if (this.threads.length) await setImmediate();
  }

  close(): void {
    for (const { worker } of this.threads) worker.terminate();
  }

  private spawn(): Thread {
    const worker = new Worker(new URL('./farmThread.js', import.meta.url));
    const waiting: Thread['waiting'] = new Map();
    worker.on('message', ({ id, answer }: Reply) => {
      waiting.get(id)?.(answer);
      waiting.delete(id);
    });
    worker.on('error', () => {
      this.width--;
      this.threads = this.threads.filter((thread) => thread.worker !== worker);
      for (const settle of waiting.values()) settle(undefined);
    });
    return { worker, waiting };
  }
}

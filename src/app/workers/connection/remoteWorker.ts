import { proxy, type Remote, wrap } from 'comlink';
import { toFailure } from '../../../core/errors.ts';
import type { Solution } from '../../../core/methods/solution.ts';
import type { Progress } from '../../../core/task.ts';
import { NetRelay } from './netRelay.ts';
import type { Endpoints, Outcome, Report, WorkerApi } from './protocol.ts';

/** A worker that has not given way this long after a cancel is stuck, and is replaced. */
const STUCK_AFTER_MS = 3000;

interface Watcher {
  onProgress?(progress: Progress): void;
  onUnsettled?(solution: Solution): void;
}

export interface Job<Answer> {
  /** Never rejects. It settles once the worker is free again. */
  outcome: Promise<Outcome<Answer>>;
  cancel(): void;
}

interface Connection {
  worker: Worker;
  api: Remote<WorkerApi>;
  ready: Promise<void>;
  relay: NetRelay;
}

/** The page's end of a worker that exposes `serve(endpoints)`. It starts one when needed, and another if that dies. */
export class RemoteWorker<Served extends Endpoints> {
  private connection: Connection | undefined;
  private readonly jobs = new Map<number, { watcher: Watcher; settle(outcome: Outcome<unknown>): void }>();
  private lastId = 0;

  constructor(private readonly spawn: () => Worker) {}

  /** Loads the worker ahead of its first job. */
  warmUp(): void {
    this.connect();
  }

  start<Name extends keyof Served & string>(
    endpoint: Name,
    request: Parameters<Served[Name]>[0],
    watcher: Watcher = {},
  ): Job<Awaited<ReturnType<Served[Name]>>> {
    const connection = this.connect();
    const { api, ready } = connection;
    const id = ++this.lastId;
    const outcome = new Promise<Outcome<unknown>>((settle) => {
      this.jobs.set(id, { watcher, settle });
      api
        .run({ id, endpoint, ...connection.relay.pack(request), watched: Boolean(watcher.onUnsettled) })
        .then(settle, (error) => {
          // The order may not have arrived, and its net with it.
          connection.relay = new NetRelay();
          settle({ status: 'failed', failure: toFailure(error) });
        });
    }).finally(() => this.jobs.delete(id));
    const replaceIfStuck = () => {
      const [oldest] = this.jobs.keys();
      if (oldest !== id) return;
      this.jobs.get(id)?.settle({ status: 'cancelled' });
      this.stop({ status: 'died', reason: 'It stopped answering.' });
    };
    const cancel = () => {
      if (!this.jobs.has(id)) return;
      api.cancel(id);
      ready.then(() => setTimeout(replaceIfStuck, STUCK_AFTER_MS));
    };
    return { outcome, cancel } as Job<Awaited<ReturnType<Served[Name]>>>;
  }

  /** Ends the worker, which frees all that it kept, and its jobs with this outcome. */
  stop(outcome: Outcome<never> = { status: 'cancelled' }): void {
    this.connection?.worker.terminate();
    this.connection = undefined;
    for (const { settle } of this.jobs.values()) settle(outcome);
  }

  private connect(): Connection {
    if (this.connection) return this.connection;
    const worker = this.spawn();
    const died = (reason: string) => {
      if (this.connection?.worker === worker) this.stop({ status: 'died', reason });
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      died(event.message || 'Its code could not be loaded.');
    });
    const api = wrap<WorkerApi>(worker);
    const ready = api.connect(proxy((id: number, report: Report) => this.deliver(id, report))).then((lock) => {
      if (lock) navigator.locks.request(lock, () => died('The browser ended it, perhaps for lack of memory.'));
    });
    this.connection = { worker, api, ready, relay: new NetRelay() };
    return this.connection;
  }

  private deliver(id: number, report: Report): void {
    const watcher = this.jobs.get(id)?.watcher;
    if ('progress' in report) watcher?.onProgress?.(report.progress);
    else watcher?.onUnsettled?.(report.unsettled);
  }
}

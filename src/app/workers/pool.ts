import type { Progress } from '../../core/task.ts';
import type { Endpoints, Outcome } from './connection/protocol.ts';
import type { Job, RemoteWorker } from './connection/remoteWorker.ts';

/** A worker takes time to start and has to explore the net again, so work must have waited this long to get another. */
const GROW_AFTER_MS = 200;
/** An idle worker is ended, which frees its state space. */
const IDLE_MS = 45_000;

interface Order<Served extends Endpoints> {
  start(worker: RemoteWorker<Served>): Job<unknown>;
  settle(outcome: Outcome<unknown>): void;
  signal: AbortSignal;
}

interface Lane<Served extends Endpoints> {
  worker: RemoteWorker<Served>;
  job?: Job<unknown>;
  idleTimer?: ReturnType<typeof setTimeout>;
}

/** Workers that take jobs from one queue, oldest first. They start when work waits and end when there is none. */
export class WorkerPool<Served extends Endpoints> {
  private lanes: Lane<Served>[] = [];
  private queue: Order<Served>[] = [];
  private growTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly create: () => RemoteWorker<Served>,
    private width: number,
  ) {}

  /** Never rejects. Aborting the signal cancels the job, whether it runs or waits. */
  run<Name extends keyof Served & string>(
    endpoint: Name,
    request: Parameters<Served[Name]>[0],
    signal: AbortSignal,
    onProgress?: (progress: Progress) => void,
  ): Promise<Outcome<Awaited<ReturnType<Served[Name]>>>> {
    const dispatch = () => this.dispatch();
    signal.addEventListener('abort', dispatch);
    return new Promise<Outcome<unknown>>((settle) => {
      this.queue.push({ start: (worker) => worker.start(endpoint, request, { onProgress }), settle, signal });
      dispatch();
    }).finally(() => signal.removeEventListener('abort', dispatch)) as Promise<Outcome<never>>;
  }

  /** How many jobs may run at once, from 0. Those beyond it are interrupted, and run again when there is room. */
  setWidth(width: number): void {
    this.width = width;
    for (const { job } of this.lanes.slice(width)) job?.cancel();
    this.dispatch();
  }

  /** Ends the workers that have no job now, instead of waiting for them to go unused. */
  endIdle(): void {
    for (const lane of this.lanes) if (!lane.job) this.end(lane);
  }

  private end(lane: Lane<Served>): void {
    clearTimeout(lane.idleTimer);
    lane.worker.stop();
    this.lanes = this.lanes.filter((other) => other !== lane);
  }

  private dispatch(mayGrow = false): void {
    for (const { signal, settle } of this.queue) if (signal.aborted) settle({ status: 'cancelled' });
    this.queue = this.queue.filter(({ signal }) => !signal.aborted);
    const wanted = mayGrow ? this.lanes.length + this.queue.length : Math.min(1, this.queue.length);
    while (this.lanes.length < Math.min(this.width, wanted)) this.lanes.push({ worker: this.create() });
    for (const lane of this.lanes.slice(0, this.width)) {
      const order = lane.job ? undefined : this.queue.shift();
      if (order) this.perform(lane, order);
    }
    if (this.queue.length && this.lanes.length < this.width && !mayGrow) {
      this.growTimer ??= setTimeout(() => this.dispatch(true), GROW_AFTER_MS);
    } else {
      clearTimeout(this.growTimer);
      this.growTimer = undefined;
    }
  }

  private async perform(lane: Lane<Served>, order: Order<Served>): Promise<void> {
    clearTimeout(lane.idleTimer);
    const job = order.start(lane.worker);
    lane.job = job;
    order.signal.addEventListener('abort', job.cancel);
    const outcome = await job.outcome;
    order.signal.removeEventListener('abort', job.cancel);
    lane.job = undefined;
    lane.idleTimer = setTimeout(() => this.end(lane), IDLE_MS);
    if (outcome.status === 'cancelled') this.queue.unshift(order);
    else order.settle(outcome);
    this.dispatch();
  }
}

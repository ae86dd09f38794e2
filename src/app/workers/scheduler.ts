import type { Outcome } from './connection/protocol.ts';
import type { Job } from './connection/remoteWorker.ts';

/** Requests further apart than this are separate edits, not a drag. */
const REST_MS = 200;
const LEAST_PATIENCE_MS = 250;

interface Run {
  job?: Job<unknown>;
  began: number;
  showedNumbers: boolean;
  cancelled: boolean;
}

interface Scheduled<Request, Answer> {
  /** Calls `onNumbers` whenever the job shows numbers ahead of its answer. */
  start(request: Request, onNumbers: () => void): Job<Answer>;
  finish(request: Request, outcome: Outcome<Answer>): void;
}

/**
 * Runs one job at a time and keeps only the newest request waiting.
 *
 * Cancelling at each request would show nothing for as long as a slider moves. So an overtaken job goes on until it
 * has shown numbers, the hand rests, or patience runs out; and patience doubles while jobs show nothing.
 */
export class Scheduler<Request, Answer> {
  private run: Run | undefined;
  private waiting: Request | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private patience = LEAST_PATIENCE_MS;
  private lastRequest = -Infinity;

  constructor(private readonly work: Scheduled<Request, Answer>) {}

  request(request: Request): void {
    const now = Date.now();
    const isDrag = now - this.lastRequest < REST_MS;
    this.lastRequest = now;
    this.waiting = request;
    if (!isDrag) this.patience = LEAST_PATIENCE_MS;
    clearTimeout(this.timer);
    if (!this.run) return void this.startNext();
    const left = this.run.began + this.patience - now;
    if (!isDrag || this.run.showedNumbers || left <= 0) this.interrupt();
    else this.timer = setTimeout(() => this.interrupt(), Math.min(left, REST_MS));
  }

  cancel(): void {
    this.waiting = undefined;
    this.interrupt();
  }

  private interrupt(): void {
    const { run } = this;
    if (!run || run.cancelled) return;
    if (!run.showedNumbers && Date.now() - run.began >= this.patience) this.patience *= 2;
    run.cancelled = true;
    run.job?.cancel();
  }

  private async startNext(): Promise<void> {
    const request = this.waiting;
    this.waiting = undefined;
    if (request === undefined) return;
    // A job may show numbers even as it starts.
    const run: Run = { began: Date.now(), showedNumbers: false, cancelled: false };
    const job = this.work.start(request, () => {
      run.showedNumbers = true;
      if (this.waiting !== undefined) this.interrupt();
    });
    run.job = job;
    this.run = run;
    const outcome = await job.outcome;
    clearTimeout(this.timer);
    this.run = undefined;
    // The worker goes on while the page draws.
    this.startNext();
    this.work.finish(request, outcome);
  }
}

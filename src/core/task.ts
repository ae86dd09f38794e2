export interface Progress {
  /** What is being done, for people: "Exploring". */
  stage: string;
  /** How far it has come, for people: "120,000 markings". */
  detail?: string;
  /** From 0 to 1, where the end is known. */
  fraction?: number;
}

/** What the page or the command line lends to long work. */
export interface TaskHost {
  /** Lets pending messages run. Cancelling arrives as one, since static hosts give no shared memory. */
  breathe?(): Promise<void>;
  onProgress?(progress: Progress): void;
}

export class Cancelled extends Error {}

const SLICE_MS = 8;
const CHUNK = 8192;

/** Long work calls `if (task.due) await task.pause(…)` every millisecond or so. */
export class Task {
  private cancelled = false;
  private deadline = Date.now() + SLICE_MS;

  constructor(private readonly host: TaskHost = {}) {}

  get due(): boolean {
    return this.cancelled || Date.now() >= this.deadline;
  }

  cancel(): void {
    this.cancelled = true;
  }

  /** Reports progress, gives way, and throws `Cancelled` when the answer is no longer wanted. */
  async pause(progress?: Progress): Promise<void> {
    if (progress && !this.cancelled) this.host.onProgress?.(progress);
    await this.host.breathe?.();
    if (this.cancelled) throw new Cancelled();
    this.deadline = Date.now() + SLICE_MS;
  }

  /** Runs a hot loop over `0 ≤ i < size` in pieces. The body stays a plain function, which engines optimise best. */
  async inChunks(size: number, body: (from: number, to: number) => void, progress?: Progress): Promise<void> {
    for (let from = 0; from < size; from += CHUNK) {
      body(from, Math.min(size, from + CHUNK));
      if (this.due) await this.pause(progress);
    }
  }
}

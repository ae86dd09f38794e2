import type { Task } from '../../task.ts';

class OverBudget extends Error {}

/** Counts steps, not seconds, so that the same input is cut at the same point on every machine. */
export class Budget {
  constructor(
    readonly task: Task,
    private left: number,
  ) {}

  get exhausted(): boolean {
    return this.left < 0;
  }

  spend(steps: number): void {
    this.left -= steps;
  }

  /** Gives way to other work, and ends the enclosing `attempt` when nothing is left. */
  async check(): Promise<void> {
    if (this.task.due) await this.task.pause();
    if (this.exhausted) throw new OverBudget();
  }
}

/** The result of some work, or `undefined` when it ran out of budget. */
export async function attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof OverBudget) return undefined;
    throw error;
  }
}

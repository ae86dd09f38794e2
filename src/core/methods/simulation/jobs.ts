import { SemiflowError } from '../../errors.ts';
import type { Net } from '../../net/schema.ts';
import { Random } from '../../numerics/random/random.ts';
import type { Farm } from '../method.ts';
import type { Runner } from './runner.ts';
import { longRuns } from './runs/longRuns.ts';
import { passageRuns } from './runs/passageRuns.ts';
import { type Moment, transientRuns } from './runs/transientRuns.ts';

export type Plan = { runs: number } & (
  | { kind: 'long'; warmUp: number }
  | { kind: 'transient'; moments: Moment[] }
  | { kind: 'passage'; terms: number[]; cutOff: number }
);

/** One group's share of a wave of runs, as plain data. Its answer depends on nothing else, wherever it is done. */
export interface Job {
  net: Net;
  plan: Plan;
  stream: number[];
  mostFirings: number;
}

interface Runs {
  long: typeof longRuns;
  transient: typeof transientRuns;
  passage: typeof passageRuns;
}

export interface Answer<Kind extends Plan['kind'] = Plan['kind']> {
  totals: Awaited<ReturnType<Runs[Kind]>>;
  firings: number;
  work: number;
}

export async function perform(runner: Runner, { plan, stream, mostFirings }: Job): Promise<Answer> {
  const random = Random.stream(...stream);
  runner.beginJob(mostFirings);
  const totals = await (plan.kind === 'long'
    ? longRuns(runner, random, plan.runs, plan.warmUp)
    : plan.kind === 'transient'
      ? transientRuns(runner, random, plan.runs, plan.moments)
      : passageRuns(runner, random, plan.runs, plan.terms, plan.cutOff));
  return { totals, firings: runner.firings, work: runner.work };
}

/** A helper has its next job in hand, so that it need not wait for this thread to look up from its own. */
const JOBS_PER_HELPER = 2;

/** The answers in order, or the error of the first job that fails: the same with any farm, and with none. */
export async function performAll(runner: Runner, jobs: Job[], farm: Farm | undefined): Promise<Answer[]> {
  const outcomes: (Answer | SemiflowError | undefined)[] = [];
  const away = new Set<{ cancel(): void }>();
  let next = 0;
  const here = (job: Job) =>
    perform(runner, job).catch((error) => {
      if (error instanceof SemiflowError) return error;
      throw error;
    });
  const elsewhere = async (job: Job) => {
    const errand = (farm as Farm).start('simulation', job);
    away.add(errand);
    return (await errand.answer.finally(() => away.delete(errand))) as Answer | undefined;
  };
  const lane = async (work: (job: Job) => Promise<(typeof outcomes)[number]>) => {
    while (next < jobs.length) {
      const at = next++;
      const outcome = await work(jobs[at]);
      if (!outcome) return;
      outcomes[at] = outcome;
      if (isError(outcome)) next = jobs.length;
    }
  };
  try {
    for (let count = 0; count < JOBS_PER_HELPER * (farm?.width ?? 0); count++) void lane(elsewhere);
    await lane(here);
    // Rather than wait for a helper, which may be slow to start, this thread does what is still out, newest first.
    for (let at = jobs.length - 1; at >= 0 && !outcomes.some(isError); at--) outcomes[at] ??= await here(jobs[at]);
    const answers: Answer[] = [];
    for (const [at, job] of jobs.entries()) {
      const outcome = outcomes[at] ?? (await here(job));
      if (isError(outcome)) throw outcome;
      answers.push(outcome);
    }
    return answers;
  } finally {
    next = jobs.length;
    for (const errand of away) errand.cancel();
  }
}

const isError = (outcome: unknown) => outcome instanceof SemiflowError;

import { SemiflowError } from '../../errors.ts';
import { compileNet, problemsError } from '../../net/compile.ts';
import type { Model, ModelMeasure, Term } from '../../net/model.ts';
import type { Sample } from '../../numerics/statistics/intervals.ts';
import { counted } from '../../text.ts';
import type { Analysis, Context, Question } from '../method.ts';
import type { Solution } from '../solution.ts';
import { Slot } from '../workspace.ts';
import { Campaign, type Experiment } from './campaign.ts';
import { LongRun } from './experiments/longRun.ts';
import { longRunFindings } from './experiments/longRunFindings.ts';
import { Passages } from './experiments/passages.ts';
import { Transient } from './experiments/transient.ts';
import { type Job, perform } from './jobs.ts';
import { percent, precisionOf, precisionWarnings, shortfallOf, type Target, unseenWarnings } from './precision.ts';
import { type Finding, type Findings, isSample, measureResult, nodeResults } from './results.ts';
import { Runner } from './runner.ts';

declare module '../solution.ts' {
  interface Explanations {
    simulation: {
      seed: number;
      firings: number;
      runs: number;
      /** Relative half-widths: the one that was asked for, and that of the least precise result it was asked of. */
      wantedPrecision: number;
      precision: number;
      /** The runs are long enough for the intervals to hold, as far as can be told. */
      isWarmedUp: boolean;
    };
    /** Of a finished long run: by result and by its terms, what the groups of runs say. */
    batches: Record<ResultRef['kind'], Map<string, (Sample | undefined)[]>>;
  }
}

/** The share of the budget for which a result that no run has seen anything of is looked for. */
const PATIENCE = 0.1;
/** Numbers from runs that are still too short are shown only once there has been this much work to wait for. */
const SLOW_WARM_UP = 1e6;
const HELPER = new Slot<{ runner?: Runner }>();

/** Discrete-event simulation of the process of Haddad and Moreaux, section 3.1, by independent replications. */
export const simulation: Analysis = {
  objections: async () => [],

  async run(model, question, context) {
    return (await simulate(model, question.time === undefined ? undefined : [question.time], question, context))[0];
  },

  overTime: (model, times, question, context) => simulate(model, times, question, { ...context, publish: undefined }),

  async work(request, { task, workspace }) {
    const job = request as Job;
    const kept = workspace.keep(HELPER, JSON.stringify(job.net), (): { runner?: Runner } => ({}));
    if (!kept.runner) {
      const { model, problems } = compileNet(job.net);
      if (!model) throw problemsError(problems);
      kept.runner = await Runner.of(model, task);
    }
    kept.runner.task = task;
    return perform(kept.runner, job);
  },
};

async function simulate(model: Model, times: number[] | undefined, question: Question, context: Context) {
  const runner = await Runner.of(model, context.task);
  const { measures } = runner.simulator.model;
  const campaign = new Campaign(model, runner, question, context);
  const main = times ? new Transient(campaign, times) : new LongRun(campaign);
  const passages = new Passages(campaign, times ? ['T'] : ['F', 'T']);
  const findings = (isFinal: boolean) =>
    main instanceof LongRun ? [longRunFindings(main, runner, isFinal)] : main.findings();

  const termsIn = (found: Findings) => (term: Term) =>
    passages.answers(term) ? passages.finding(term) : found.sample(runner.columns.of(term));
  const batchesOf = (found: Findings) => {
    const byName = <Item extends { name: string }>(items: Item[], of: (item: Item, at: number) => Finding[]) =>
      new Map(items.map((item, at) => [item.name, of(item, at).map((one) => (isSample(one) ? one : undefined))]));
    return {
      place: byName(model.places, (_, place) => [found.sample(place)]),
      transition: byName(model.transitions, (_, t) => [found.sample(runner.columns.firings + t)]),
      measure: byName(measures, ({ terms }) => terms.map(termsIn(found))),
    };
  };
  const solutionOf = (found: Findings): Solution => {
    const findingOf = termsIn(found);
    return {
      method: 'simulation',
      kind: 'simulation',
      ...nodeResults(model, runner.columns, found),
      measures: new Map(measures.map((measure) => [measure.name, measureResult(measure, findingOf)])),
      ...(found.timeToDeadlock && { timeToDeadlock: found.timeToDeadlock }),
      warnings: found.warnings,
    };
  };
  /** The results for which the precision is wanted; with an experiment, those that depend on it. */
  const targetsOf = (solutions: Solution[], experiment?: Experiment): Target[] => {
    const isFrom = (term: Term) => !experiment || passages.answers(term) === (experiment === passages);
    if (measures.length)
      return resultsIn(
        solutions,
        'measures',
        measures.filter(({ terms }: ModelMeasure) => terms.some(isFrom)),
      );
    // Nothing has yet had time to fire at time 0, which must stay quick to answer.
    return experiment === passages || times?.at(-1) === 0 ? [] : resultsIn(solutions, 'transitions', model.transitions);
  };
  const explain = (solutions: Solution[]) => {
    const { seed, firings, runs, precision: wantedPrecision } = campaign;
    const isWarmedUp = !(main instanceof LongRun) || main.isWarmedUp;
    return { seed, firings, runs, wantedPrecision, precision: precisionOf(targetsOf(solutions)), isWarmedUp };
  };

  runner.progress = { stage: 'Simulating' };
  let solutions: Solution[] = [];
  const advance = (experiment: Experiment) => {
    const isPatient = experiment.spent < PATIENCE * campaign.budget && times?.at(-1) !== 0;
    return experiment.advance(shortfallOf(targetsOf(solutions, experiment), campaign.precision, isPatient));
  };
  while ([await advance(main), await advance(passages)].includes(true)) {
    solutions = findings(false).map(solutionOf);
    const simulation = explain(solutions);
    const { isWarmedUp } = simulation;
    if (isWarmedUp || main.spent > SLOW_WARM_UP) context.publish?.({ ...solutions[0], explanation: { simulation } });
    const width =
      isWarmedUp && simulation.precision > 0 && simulation.precision < 1 && `± ${percent(simulation.precision)}`;
    const done = Math.max((campaign.precision / simulation.precision) ** 2, main.spent / campaign.budget);
    runner.progress = {
      stage: 'Simulating',
      detail: [counted(campaign.firings, 'firing'), width].filter(Boolean).join(' · '),
      fraction: isWarmedUp && done < 1 ? done : undefined,
    };
    await runner.breathe();
  }

  const found = findings(true).map((finding) => unlessRefused(finding, measures, passages));
  solutions = found.map(solutionOf);
  const all = (['measures', 'transitions'] as const).flatMap((list) => resultsIn(solutions, list, model[list]));
  const warnings = [
    ...passages.warnings(),
    ...precisionWarnings(targetsOf(solutions), campaign.precision),
    // At a given time, and in a net that has died, a 0 is no surprise.
    ...(times || found[0].timeToDeadlock?.probability === 1 ? [] : unseenWarnings(all)),
  ];
  const explanation = { simulation: explain(solutions), ...(!times && { batches: batchesOf(found[0]) }) };
  return solutions.map((solution) => ({ ...solution, warnings: [...solution.warnings, ...warnings], explanation }));
}

function resultsIn(solutions: Solution[], list: 'transitions' | 'measures', items: { name: string }[]): Target[] {
  return items.map(({ name }) => ({
    name,
    estimates: solutions.flatMap((solution) => solution[list].get(name) ?? []),
  }));
}

/** A long run that did not settle is no answer, but need not cost the user the first passages. */
function unlessRefused(found: Findings, measures: ModelMeasure[], passages: Passages): Findings {
  if (!found.refusal) return found;
  const message = `${found.refusal} Simulation cannot reach this long run; ask for results at a given time.`;
  if (!measures.some(({ terms }) => terms.length > 0 && terms.every((term) => passages.answers(term)))) {
    throw new SemiflowError('no-convergence', message);
  }
  const sample = () => ({ reason: 'the long run was not reached' });
  return { sample, mean: found.mean, histograms: undefined, warnings: [message] };
}

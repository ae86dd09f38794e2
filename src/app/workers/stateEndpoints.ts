import { surveyOf } from '../../core/methods/behaviourOf.ts';
import { longRunOf } from '../../core/methods/exact/ctmc/longRun.ts';
import type { Context, Question } from '../../core/methods/method.ts';
import { chainOf } from '../../core/methods/stateSpace.ts';
import type { Net } from '../../core/net/schema.ts';
import { isMarkovian } from '../../core/states/behaviour/caveats.ts';
import { statesWhere } from '../../core/states/behaviour/search.ts';
import type { Survey } from '../../core/states/behaviour/survey.ts';
import { traceTo } from '../../core/states/behaviour/trace.ts';
import { generatorOf, MOST_TYPESET_STATES } from '../../core/states/views/generator.ts';
import { pictureOf } from '../../core/states/views/picture.ts';
import { type Listing, listStates } from '../../core/states/views/stateOrder.ts';
import { factsOf, type StateView, solvedView } from '../../core/states/views/stateView.ts';
import { modelOf } from './studyEndpoints.ts';

/** What every inquiry is about. */
export interface Subject {
  net: Net;
  question: Question;
  /** The same for as long as the net means the same. */
  revision: number;
  /** Its Markov chain has been solved, so probabilities cost nothing more. */
  solved: boolean;
}

interface Kept {
  key: string;
  view: StateView;
  rows?: { key: string; states: Int32Array };
}

const keptBySurvey = new WeakMap<Survey, Kept>();

async function keptOf(subject: Subject, context: Context): Promise<Kept> {
  const { question, revision, solved } = subject;
  const model = modelOf(subject.net);
  const survey = await surveyOf(model, question, context);
  const key = `${revision} ${solved}`;
  let kept = keptBySurvey.get(survey);
  if (kept?.key === key) return kept;
  kept = { key, view: { model, graph: survey.graph } };
  if (solved && survey.complete && isMarkovian(model)) {
    const chain = await chainOf(model, question, context);
    const { longRun } = await longRunOf(chain, context.task);
    kept.view = await solvedView(chain, longRun.distribution, context.task);
  }
  keptBySurvey.set(survey, kept);
  return kept;
}

/** What the page may ask about the state graph that stays in the chain's worker. */
export const stateEndpoints = {
  async search(subject: Subject, { condition }: { condition: string }, context: Context) {
    const model = modelOf(subject.net);
    const { graph, complete } = await surveyOf(model, subject.question, context);
    const states = await statesWhere(graph, model.net, condition, context.task);
    const nearest = states.length ? traceTo(graph, model, states[0]) : undefined;
    return { count: states.length, nearest, complete, explored: graph.size };
  },

  async trace(subject: Subject, { state }: { state: number }, context: Context) {
    const model = modelOf(subject.net);
    return traceTo((await surveyOf(model, subject.question, context)).graph, model, state);
  },

  async picture(
    subject: Subject,
    asked: { marking?: number[]; showVanishing: boolean; covering: boolean },
    context: Context,
  ) {
    const { view } = await keptOf(subject, context);
    const { cover, complete } = await surveyOf(view.model, subject.question, context);
    const shown = asked.covering && cover ? { model: view.model, graph: cover } : view;
    const { size, tangibleCount, markings } = shown.graph;
    const current = asked.marking ? markings.indexOf(Int32Array.from(asked.marking)) : -1;
    const picture = await pictureOf(shown, Math.max(0, current), asked.showVanishing, context.task);
    const isCover = shown !== view;
    return { ...picture, current, size, tangibleCount, complete, hasCover: !!cover, isCover };
  },

  async rows(
    subject: Subject,
    { listing, from, count }: { listing: Listing; from: number; count: number },
    context: Context,
  ) {
    const kept = await keptOf(subject, context);
    const key = JSON.stringify(listing);
    if (kept.rows?.key !== key) kept.rows = { key, states: await listStates(kept.view, listing, context.task) };
    const { view, rows } = kept;
    return {
      from,
      listing,
      rows: Array.from(rows.states.subarray(from, from + count), (state) => factsOf(view, state)),
      listed: rows.states.length,
      size: view.graph.size,
      tangibleCount: view.graph.tangibleCount,
      complete: view.graph.size === view.graph.markings.size,
      solved: !!view.chain,
    };
  },

  async chain(subject: Subject, _: object, context: Context) {
    const { view } = await keptOf(subject, context);
    const { chain } = view;
    const size = chain?.graph.size;
    if (!chain || chain.graph.size > MOST_TYPESET_STATES) return { size };
    const states = Array.from({ length: chain.graph.size }, (_, at) => factsOf(view, chain.tangible?.[at] ?? at));
    const { solver } = await longRunOf(chain, context.task);
    return { size, small: { ...generatorOf(chain), states, terminalClasses: solver.terminal.length } };
  },
};

import { longRunOf } from '../../../core/methods/exact/ctmc/longRun.ts';
import { type SolvedStates, solvedStatesOf } from '../../../core/methods/exact/solvedStates.ts';
import type { Context, Question } from '../../../core/methods/method.ts';
import type { Net } from '../../../core/net/schema.ts';
import { statesWhere } from '../../../core/states/behaviour/search.ts';
import type { Survey } from '../../../core/states/behaviour/survey.ts';
import { traceTo } from '../../../core/states/behaviour/trace.ts';
import { atomicModelOf } from '../../../core/states/threePhase/atomicModel.ts';
import { generatorOf, MOST_TYPESET_STATES } from '../../../core/states/views/generator.ts';
import { pictureOf } from '../../../core/states/views/picture.ts';
import { type Listing, listStates } from '../../../core/states/views/stateOrder.ts';
import { factsOf, type StateView, stateWith } from '../../../core/states/views/stateView.ts';
import { successorsIn } from '../../../core/states/views/successors.ts';
import { surveyOf } from '../../../core/studies/behaviourOf.ts';
import { derivationOf } from '../../../core/studies/explain/derivation.ts';
import type { Topic } from '../../../core/studies/explain/topic.ts';
import { modelOf } from './studyEndpoints.ts';

/** What every inquiry is about. */
export interface Subject {
  net: Net;
  question: Question;
  /** The same for as long as the net means the same. */
  revision: number;
  /** Its states have been solved, so probabilities cost nothing more. */
  solved: boolean;
}

interface Kept {
  key: string;
  view: StateView | SolvedStates;
  rows?: { key: string; states: Int32Array };
}

const keptBySurvey = new WeakMap<Survey, Kept>();

async function keptOf(subject: Subject, context: Context): Promise<Kept> {
  const { question, revision, solved } = subject;
  const own = modelOf(subject.net);
  const model = atomicModelOf(own);
  const survey = await surveyOf(model, question, context);
  const key = `${revision} ${solved}`;
  let kept = keptBySurvey.get(survey);
  if (kept?.key === key) return kept;
  kept = {
    key,
    view: solved && survey.complete ? await solvedStatesOf(own, question, context) : { model, graph: survey.graph },
  };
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
    const { view } = await keptOf(subject, context);
    return traceTo(view.graph, view.model, state);
  },

  async picture(
    subject: Subject,
    asked: { marking?: number[]; state?: number; showVanishing: boolean; covering: boolean },
    context: Context,
  ) {
    const { view } = await keptOf(subject, context);
    const { cover, complete } = await surveyOf(atomicModelOf(modelOf(subject.net)), subject.question, context);
    const shown: StateView = asked.covering && cover ? { model: view.model, graph: cover } : view;
    const { size, tangibleCount } = shown.graph;
    const chosen = shown.stagesIn && (asked.state ?? size) < size ? asked.state : undefined;
    const current =
      chosen ?? (asked.marking ? await stateWith(shown, Int32Array.from(asked.marking), context.task) : -1);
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
    const successorsOf = successorsIn(view);
    return {
      from,
      listing,
      rows: Array.from(rows.states.subarray(from, from + count), (state) => ({
        ...factsOf(view, state),
        successors: successorsOf?.(state),
      })),
      listed: rows.states.length,
      size: view.graph.size,
      tangibleCount: view.graph.tangibleCount,
      complete: view.graph.size === view.graph.markings.size,
      solved: !!view.probability,
      hasStages: !!view.stagesIn,
      hasSuccessors: !!successorsOf,
    };
  },

  async derivation(subject: Subject, topic: Topic, context: Context) {
    // The Markov chain may answer for a time while another method answers for the long run.
    const { view } = await keptOf({ ...subject, solved: subject.solved || topic.time !== undefined }, context);
    return 'solved' in view ? derivationOf(view, topic, context.task) : undefined;
  },

  async chain(subject: Subject, _: object, context: Context) {
    const { view } = await keptOf(subject, context);
    const chain = view.stagesIn ? undefined : view.chain;
    const size = chain?.graph.size;
    if (!chain || chain.graph.size > MOST_TYPESET_STATES) return { size };
    const states = Array.from({ length: chain.graph.size }, (_, at) => factsOf(view, chain.tangible?.[at] ?? at));
    const { solver } = await longRunOf(chain, context.task);
    return { size, small: { ...generatorOf(chain), states, terminalClasses: solver.terminal.length } };
  },
};

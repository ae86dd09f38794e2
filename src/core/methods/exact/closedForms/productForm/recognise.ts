import { SemiflowError } from '../../../../errors.ts';
import type { Model } from '../../../../net/model.ts';
import { type Objection, objectionBy } from '../../../../net/objection.ts';
import type { Chain } from '../../../../states/chain.ts';
import { forEachMarking } from '../../../../states/observe.ts';
import { namesAt } from '../../../../structure/ptNet.ts';
import { counted } from '../../../../text.ts';
import type { Context, Question } from '../../../method.ts';
import { delayObjections } from '../../../objections.ts';
import { chainOf, limitsOf } from '../../../stateSpace.ts';
import { plainNetObjections } from '../plainNets.ts';
import { type Factors, factorsOf } from './factors.ts';
import { boundOf, characterisingInvariants, type Invariants } from './invariants.ts';
import { Layout } from './layout.ts';
import { type Routing, routingOf } from './routing.ts';
import { type Speeds, speedsOf } from './speeds.ts';

/** The probability of a marking is proportional to the product, over the holders, of factorⁿ / (speed(1) … speed(n)). */
export interface Form<Reachable = Invariants | Chain> {
  layout: Layout;
  routing: Routing;
  speeds: Speeds;
  factors: Factors;
  /** The markings over which the product is normalised. */
  reachable: Reachable;
}

/** The method is meant to answer at once; the Markov chain serves larger nets that must be listed. */
const MOST_LISTED = 200_000;
const UNPROVED = 'The invariants cannot be shown to characterise the reachable markings';

export async function recognise(model: Model, question: Question, context: Context): Promise<Form | Objection[]> {
  const { task } = context;
  const layout = new Layout(model);
  const routing = layout.objections.length ? layout.objections : await routingOf(layout, task);
  const plain = plainNetObjections(model);
  const capacities = (reaches: (place: number) => number) =>
    objectionBy(
      'A place with a capacity',
      model.places.flatMap(({ name, capacity }, place) => (capacity < reaches(place) ? name : [])),
    );
  if (Array.isArray(routing) || plain.length) {
    const fixed = model.transitions.flatMap(({ name, delay }) => (delay.type === 'deterministic' ? name : []));
    return [
      ...(Array.isArray(routing) ? routing : []),
      ...plain,
      ...capacities(() => Infinity),
      ...objectionBy('A fixed delay', fixed),
    ];
  }

  const found = characterisingInvariants(layout, routing);
  const reach = found
    ? { reachable: found, boundOf: (holder: number) => boundOf(found, holder) }
    : await listed(layout, question, context);
  if (Array.isArray(reach)) return [...reach, ...capacities(() => Infinity)];
  const limiting = capacities((place) => {
    // Listed markings have been held to the capacities already, so their bounds prove nothing.
    if (!found || layout.routers.has(place)) return Infinity;
    const station = layout.stations.find(({ idle, busy }) => place === idle || place === busy);
    return station?.servers ?? (layout.holderOf(place) === undefined ? 0 : reach.boundOf(place));
  });
  const speeds = speedsOf(layout, reach.boundOf);
  if (Array.isArray(speeds)) return [...limiting, ...speeds];
  const factors = await factorsOf(layout, routing, speeds.basicRates, task);
  if (Array.isArray(factors)) return [...limiting, ...factors];
  return limiting.length ? limiting : { layout, routing, speeds, factors, reachable: reach.reachable };
}

async function listed(layout: Layout, question: Question, context: Context) {
  const { model, net, routers } = layout;
  const drawn = [...routers.keys()].filter((place) => net.marking[place] > 0);
  const objections = [
    ...objectionBy(`${UNPROVED}, which may then depend on where these first tokens go`, namesAt(net.places, drawn)),
    ...delayObjections(
      model,
      ['immediate', 'exponential'],
      'a product form over listed markings needs exponential ones',
    ),
  ];
  if (objections.length) return objections;
  const maxStates = Math.min(limitsOf(question).maxStates, MOST_LISTED);
  try {
    const reachable = await chainOf(model, { ...question, maxStates }, context);
    const bounds = new Map<number, number>();
    await forEachMarking(reachable, context.task, (marking) => {
      for (const [holder, count] of layout.bagOf(marking.entries()))
        bounds.set(holder, Math.max(count, bounds.get(holder) ?? 0));
    });
    return { reachable, boundOf: (holder: number) => bounds.get(holder) ?? 0 };
  } catch (error) {
    if (!(error instanceof SemiflowError) || (error.code !== 'limit' && error.code !== 'unbounded')) throw error;
    return [
      {
        message: `${UNPROVED}, and they are too many to list: over ${counted(maxStates, 'state')}.`,
        nodes: error.nodes,
      },
    ];
  }
}

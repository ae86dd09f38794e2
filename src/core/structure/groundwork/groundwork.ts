// What the bounds of Campos rest on (section 3.2), found without the state space.
import type { Model } from '../../net/model.ts';
import { type Objection, objectionBy } from '../../net/objection.ts';
import { minimalAnnullers } from '../../numerics/integer/annullers.ts';
import { attempt, Budget } from '../../numerics/integer/budget.ts';
import type { Task } from '../../task.ts';
import { listNames } from '../../text.ts';
import { algebraBudget } from '../algebra.ts';
import { extendedFreeChoice } from '../classes/local.ts';
import { incidence, incidenceRows, namesAt, type PtNet, placesOf } from '../ptNet.ts';
import { rankTheorem } from '../rankTheorem.ts';
import { emptySiphon } from '../siphons.ts';
import { circuitBounds, degreeIn, tokenBounds } from './enablingBounds.ts';
import { type RoutedNet, routedNetOf } from './routedNet.ts';
import { visitRatios } from './visitRatios.ts';

/** Of a bounded net whose throughputs keep fixed ratios. A cycle is one firing of the first transition. */
export interface Groundwork {
  net: RoutedNet;
  /** By transition: its firings in a cycle. */
  visits: number[];
  /** By transition: its work in a cycle, which is its visit ratio times its mean delay. */
  demands: number[];
  /** By place: the most tokens that it can hold. */
  tokenBounds: number[];
  /** By transition: L(t) in a live free-choice net, where it equals LPP1 (theorem 3.3). */
  livenessBounds: number[];
  /** Why the net is not free-choice, and so not known to be live. Empty when it is both. */
  notFreeChoice: Objection[];
  isMarkedGraph: boolean;
}

const TOO_LARGE: Objection = { message: 'The net is too large for its structure to be worked out.', nodes: [] };

export async function layGroundwork(model: Model, task: Task): Promise<Groundwork | { obstacles: Objection[] }> {
  const { net, obstacles } = routedNetOf(model);
  const refuse = (fault: string, nodes: string[]) => ({ obstacles: objectionBy(fault, nodes) });
  if (obstacles.length) return { obstacles };
  if (!net.means.some((mean) => mean > 0)) return { obstacles: [{ message: 'No transition takes time.', nodes: [] }] };
  const starved = await emptinessObstacles(net, task);
  if (starved.length) return { obstacles: starved };

  const solved = await attempt(() => visitRatios(net, algebraBudget(task)));
  if (!solved) return { obstacles: [TOO_LARGE] };
  if ('independent' in solved) {
    const fault = 'Structure and weights do not fix the ratio between the throughputs of';
    return refuse(fault, namesAt(net.transitions, solved.independent));
  }
  if ('idle' in solved) {
    const fault = 'The net is not both live and bounded, as no balanced flow of tokens passes';
    return refuse(fault, namesAt(net.transitions, solved.idle));
  }

  const isMarkedGraph =
    placesOf(net).every(({ consumers, producers }) => consumers.size <= 1 && consumers.size === producers.size) &&
    extendedFreeChoice(net).holds === true;
  const bounds = await (isMarkedGraph
    ? circuitBounds(net, task)
    : tokenBounds({ marking: net.marking, effects: incidence(net) }, task));
  const unbounded = [...bounds.keys()].filter((p) => bounds[p] === Infinity);
  if (unbounded.length) return refuse('The structure is not known to bound the tokens in', nodesOf(net, unbounded));

  const notFreeChoice = extendedFreeChoice(net).breaches.flatMap(({ reason, nodes }) => {
    const own = nodes.map((name) => net.origins[net.places.indexOf(name)]?.node ?? name);
    return objectionBy(`The net is not free-choice. ${reason}`, own);
  });
  if (!isMarkedGraph && !notFreeChoice.length) {
    // Bounded and consistent, it is conservative.
    const algebra = { unconserved: [], unrepeatable: [], unbounded: [], rank: undefined };
    const { outcome } = await rankTheorem(net, algebra, task);
    const notLive = { message: 'By the rank theorem, no marking makes this net live and bounded.', nodes: [] };
    if (outcome !== 'live-and-bounded') return { obstacles: [outcome === 'undecided' ? TOO_LARGE : notLive] };
  }
  return {
    net,
    visits: solved.ratios,
    demands: solved.ratios.map((visits, t) => visits * net.means[t]),
    tokenBounds: bounds,
    // A P-component through a transition passes one of its input places, so their bounds settle LPP1.
    livenessBounds: net.pre.map((needs) => degreeIn(bounds, needs)),
    notFreeChoice,
    isMarkedGraph,
  };
}

/** The model's nodes for which these places stand. */
export const nodesOf = ({ origins }: RoutedNet, places: number[]) => [...new Set(places.map((p) => origins[p].node))];

/** The P-semiflows of minimal support that use only these places, as weights by place. */
export async function semiflowsWithin(net: PtNet, places: number[], task: Task) {
  const rows = incidenceRows(net);
  const { items } = await minimalAnnullers(
    places.map((p) => rows[p]),
    50,
    new Budget(task, 1e7),
  );
  return items.map((weights) => new Map([...weights].map(([at, weight]) => [places[at], weight])));
}

/** An unmarked P-semiflow is the direction along which LPP2 is unbounded, and lies within an empty siphon. */
async function emptinessObstacles(net: RoutedNet, task: Task): Promise<Objection[]> {
  const places = placesOf(net);
  const empty = emptySiphon(net, task).filter((p) => places[p].consumers.size > 0);
  if (!empty.length) return [];
  const [semiflow] = await semiflowsWithin(net, empty, task);
  const culprits = semiflow ? [...semiflow.keys()] : empty;
  const names = listNames(namesAt(net.places, culprits));
  const message = semiflow
    ? `The net is not live: the P-semiflow of ${names} is unmarked, so a cycle takes for ever.`
    : `The net is not live: the siphon of ${names} is empty and stays so.`;
  return [{ message, nodes: nodesOf(net, culprits) }];
}

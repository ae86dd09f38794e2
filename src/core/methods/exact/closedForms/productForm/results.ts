import type { Marking, Quantity } from '../../../../net/model.ts';
import { dot, sum } from '../../../../numerics/arrays.ts';
import { FiringRule } from '../../../../states/firingRule.ts';
import { placesOf } from '../../../../structure/ptNet.ts';
import type { Task } from '../../../../task.ts';
import type { TermValue } from '../../../measures.ts';
import { awaitMeasures } from '../../../measures.ts';
import type { PlaceResult, TransitionResult } from '../../../solution.ts';
import { unlessOutOfReach } from '../../ctmc/passageTerms.ts';
import type { Results } from '../../ctmc/results.ts';
import { distributionOf, distributionWithTail, meanOverTail, type Tail } from '../geometricTail.ts';
import { meanByParts } from '../meanByParts.ts';
import { OPEN_REST, type ProductDistribution } from './distribution.ts';
import type { OpenQueue } from './openQueues.ts';

/** A probability over several unbounded places counts only if what was left out cannot show in its digits. */
const LEAST_CUT_PROBABILITY = 1e10 * OPEN_REST;

export async function productResults(distribution: ProductDistribution, task: Task): Promise<Results> {
  const { layout } = distribution.form;
  const { model, net } = layout;
  const throughput = await throughputsOf(distribution);
  const dead = throughput.every((value) => value === 0);
  const rule = new FiringRule(model);
  const holdersOf = (places: Iterable<number>) => [
    ...new Set([...places].flatMap((place) => layout.holderOf(place) ?? [])),
  ];

  const counts = net.places.map(() => new Map<number, number>());
  const clocks = new Map<number, { utilisation: number; busyServers: number }>();
  const timed = [...net.transitions.keys()].filter((t) => !layout.isImmediate(t));
  const observe = (holders: number[]) => {
    const isOwn = (places: Iterable<number>) => holdersOf(places).join() === holders.join();
    const [places, transitions] = [
      [...counts.keys()].filter((place) => isOwn([place])),
      timed.filter((t) => isOwn(net.pre[t].keys())),
    ];
    const own = transitions.map((t) => ({ t, utilisation: 0, busyServers: 0 }));
    return forEachLumped(distribution, holders, (marking, probability) => {
      for (const place of places)
        counts[place].set(marking[place], (counts[place].get(marking[place]) ?? 0) + probability);
      for (const use of own) {
        if (!rule.isEnabled(use.t, marking)) continue;
        use.utilisation += probability;
        use.busyServers += probability * rule.clocks(use.t, marking);
      }
    }).then(() => {
      for (const { t, utilisation, busyServers } of own)
        clocks.set(t, { utilisation: Math.min(1, utilisation), busyServers });
    });
  };
  for (const holders of [[], ...layout.holders.map((holder) => [holder])]) await observe(holders);
  // What is left synchronises, and so has one server.
  for (const t of timed.filter((left) => !clocks.has(left))) {
    const rate = rule.speed(t)?.constant;
    if (rate) clocks.set(t, { utilisation: throughput[t] / rate, busyServers: throughput[t] / rate });
    else await unlessOutOfReach(() => observe(holdersOf(net.pre[t].keys())));
  }

  const places = placesOf(net).map(({ name, consumers }, place): [string, PlaceResult] => {
    const lumped = distributionOf(counts[place]);
    const queue = distribution.open.get(place);
    const tail = queue && tailOf(distribution, place, queue);
    const value =
      dot(lumped.tokens, lumped.probabilities) + (tail ? (tail.start[0] * queue.load) / (1 - queue.load) ** 2 : 0);
    const utilisation = Math.min(1, sum(lumped.probabilities.filter((_, at) => lumped.tokens[at] > 0)));
    const outflow = [...consumers].reduce((total, [t, weight]) => total + weight * throughput[t], 0);
    const first = tail?.phases[0]?.marking[place] ?? 0;
    const listed = tail
      ? distributionWithTail(new Map([...counts[place]].filter(([tokens]) => tokens < first)), tail)
      : lumped;
    return [
      name,
      {
        value,
        utilisation,
        ...(outflow > 0 && { waitingTime: value / outflow }),
        ...(listed && { distribution: listed }),
      },
    ];
  });

  const meanOf = async (quantity: Quantity, isCondition: boolean): Promise<TermValue> => {
    const holders = holdersOf(quantity.reads);
    const queue = holders.length === 1 ? distribution.open.get(holders[0]) : undefined;
    if (queue) {
      const above = await meanOverTail(model, quantity, tailOf(distribution, holders[0], queue), task);
      const valueAt = (count: number) => quantity.at(layout.markingOf(new Map([[holders[0], count]])));
      const below = queue.probabilities
        .slice(0, -1)
        .map((probability, count) => probability && probability * valueAt(count));
      return typeof above === 'number' ? above + sum(below) : above;
    }
    const isCut = holders.some((holder) => distribution.open.has(holder));
    const uncut = { reason: 'it reads an unbounded place together with others, and has no sum in closed form' };
    if (isCut && !isCondition) return uncut;
    let mean = 0;
    await distribution.forEach(holders, (marking, probability) => {
      mean += probability * quantity.at(marking, dead);
    });
    return isCut && mean < LEAST_CUT_PROBABILITY ? uncut : mean;
  };
  const measures = await awaitMeasures(model, async (term) => {
    if (term.letter === 'X') return throughput[term.transition];
    const unknown = { reason: 'a product form does not give this first passage' };
    if (term.letter === 'T') return unknown;
    const mean = await unlessOutOfReach(() =>
      meanByParts(model, term.operand, (part) => meanOf(part, term.letter !== 'E')),
    );
    // Every tangible marking recurs, so a condition that has any probability is sure to hold some time.
    return term.letter !== 'F' ? mean : typeof mean === 'number' && mean > 0 ? 1 : unknown;
  });
  const transitions = net.transitions.map((name, t): [string, TransitionResult] => [
    name,
    { value: throughput[t], ...clocks.get(t) },
  ]);
  return { places: new Map(places), transitions: new Map(transitions), measures };
}

async function throughputsOf(distribution: ProductDistribution): Promise<Float64Array> {
  const { layout, factors, reachable } = distribution.form;
  const throughput = new Float64Array(layout.net.transitions.length);
  for (const [group, flows] of factors.flows.entries()) {
    const ratio = await distribution.constantRatio(reachable.ofGroup[group]);
    for (const [t, flow] of flows) throughput[t] += flow * ratio;
  }
  for (const { start, services } of layout.stations) throughput[start] = sum(services.map((t) => throughput[t]));
  return throughput;
}

/** As `forEach`, but an unbounded holder by itself has its whole tail put on the first count of that. */
async function forEachLumped(
  distribution: ProductDistribution,
  holders: number[],
  visit: (marking: Marking, probability: number) => void,
) {
  const queue = holders.length === 1 ? distribution.open.get(holders[0]) : undefined;
  if (!queue) return distribution.forEach(holders, visit);
  const { layout } = distribution.form;
  const marking = layout.markingOf(new Map());
  queue.probabilities.forEach((probability, count, { length }) => {
    layout.setCount(marking, holders[0], count);
    visit(marking, count === length - 1 ? probability / (1 - queue.load) : probability);
  });
}

function tailOf({ form }: ProductDistribution, place: number, { probabilities, geometric }: OpenQueue): Tail {
  const marking = form.layout.markingOf(new Map([[place, probabilities.length - 1]]));
  return { place, width: 1, geometric, start: probabilities.slice(-1), phases: [{ marking, dead: false }] };
}

import { freshName, namesOf } from '../../net/edits/names.ts';
import { quoteName } from '../../net/expressions/syntax.ts';
import type { Model } from '../../net/model.ts';
import type { Arc, Net, Transition } from '../../net/schema.ts';
import { plainArc } from '../../net/schema.ts';

/** The names of what stands for one timed transition. */
export interface Split {
  start: string;
  /** The place with a token for each firing in progress. */
  firing: string;
  /** By output place whose arc reads the marking, the place with the tokens that those firings will give it. */
  owed: Map<string, string>;
}

const tokensOf = (place: string) => `#${quoteName(place)}`;

/**
 * An atomic net that behaves as the three-phase one (Zuberek, section 3). Each timed transition becomes an immediate
 * start that takes its tokens, a place of firings in progress, and an end with infinite servers that gives them.
 * Starts fire one at a time, which gives simultaneous ones their multinomial probabilities.
 *
 * With `flagged`, a last place is marked from a start until something else happens.
 */
export function splitNet(model: Model, flagged: boolean): { net: Net; splits: Map<string, Split> } {
  const { net } = model;
  const taken = namesOf(net, 'node');
  const fresh = (wanted: string) => {
    const name = freshName(taken, wanted);
    taken.add(name);
    return name;
  };
  const splits = new Map<string, Split>();
  for (const { name, delay, outputs } of model.transitions) {
    if (delay.type === 'immediate') continue;
    const varying = outputs.filter(({ multiplicity }) => multiplicity.constant === undefined);
    const places = varying.map(({ place }) => net.places[place].name);
    const owed = new Map(places.map((place) => [place, fresh(`${name} (for ${place})`)]));
    splits.set(name, { start: fresh(`${name} (start)`), firing: fresh(`${name} (firing)`), owed });
  }

  const immediates = model.transitions.filter(({ name }) => !splits.has(name));
  const priority = immediates.reduce((least, transition) => Math.min(least, transition.priority), 1) - 1;
  const guardOf = startGuards(model, splits);
  const starts: Transition[] = [];
  const ends = net.transitions.map((transition, t): Transition => {
    const split = splits.get(transition.name);
    const guard = guardOf(transition, t);
    if (!split) return { ...transition, guard };
    const { name, delay } = transition;
    // A rate of 0 stops the start, and a negative one is refused in its place.
    const weight = 'rate' in delay ? `if((${delay.rate}) > 0, ${transition.weight}, ${delay.rate})` : transition.weight;
    starts.push({ ...transition, name: split.start, delay: { type: 'immediate' }, guard, weight, priority });
    const tieWeight = delay.type === 'exponential' ? 1 : (model.transitions[t].weight.constant ?? 1);
    return { name, delay, servers: 'infinite', weight: tieWeight, priority: transition.priority, memory: 'enabling' };
  });

  const arcs = net.arcs.flatMap((own) => splitArc(own, splits));
  for (const [name, { start, firing }] of splits) arcs.push(plainArc(start, firing), plainArc(firing, name));
  const added = [...splits.values()].flatMap(({ firing, owed }) => [firing, ...owed.values()]);
  if (flagged) {
    const [flag, settle] = [fresh('(starting)'), fresh('(all started)')];
    added.push(flag);
    for (const { name } of starts) arcs.push(plainArc(name, flag, `1 - ${tokensOf(flag)}`));
    for (const { name } of immediates) arcs.push(plainArc(flag, name, tokensOf(flag)));
    arcs.push(plainArc(flag, settle));
    const delay = { type: 'immediate' } as const;
    starts.push({ name: settle, delay, servers: 1, weight: 1, priority: priority - 1, memory: 'enabling' });
  }
  const places = [...net.places, ...added.map((name) => ({ name, tokens: 0 }))];
  return { net: { ...net, firing: 'atomic', places, transitions: [...ends, ...starts], arcs, measures: [] }, splits };
}

function splitArc(own: Arc, splits: Map<string, Split>): Arc[] {
  const taker = splits.get(own.to);
  if (taker) return [{ ...own, to: taker.start }];
  const giver = splits.get(own.from);
  const owed = giver?.owed.get(own.to);
  if (!giver || !owed) return [own];
  const share = `floor(${tokensOf(owed)} / max(1, ${tokensOf(giver.firing)}))`;
  return [
    plainArc(giver.start, owed, own.multiplicity),
    plainArc(owed, own.from, share),
    plainArc(own.from, own.to, share),
  ];
}

/** The guard under which a transition starts, or fires if it is immediate. */
function startGuards(model: Model, splits: Map<string, Split>) {
  const { net } = model;
  const arcs = net.arcs.filter(({ type }) => type === 'normal');
  /** A firing cannot wait at its end, so the room for its tokens is kept from its start. */
  const promised = (place: string) =>
    arcs.flatMap(({ from, to, multiplicity }) => {
      const split = to === place ? splits.get(from) : undefined;
      const owed = split?.owed.get(place);
      return split ? [owed ? tokensOf(owed) : `(${multiplicity}) * ${tokensOf(split.firing)}`] : [];
    });

  return ({ name, guard }: Transition, t: number): string => {
    const { inputs, outputs } = model.transitions[t];
    const amount = (from: string, to: string) => arcs.find((a) => a.from === from && a.to === to)?.multiplicity ?? 0;
    const conditions = guard?.trim() ? [guard] : [];
    for (const { name: place, capacity } of outputs.map((output) => model.places[output.place])) {
      if (capacity === Infinity) continue;
      const after = [`${tokensOf(place)} - (${amount(place, name)}) + (${amount(name, place)})`, ...promised(place)];
      conditions.push(`${after.join(' + ')} <= ${capacity}`);
    }
    const split = splits.get(name);
    if (split && !inputs.some(({ multiplicity }) => multiplicity.constant)) {
      // It takes nothing, so its enabling degree is 1, and without this it would start without end.
      const takes = inputs.map(({ place }) => `(${amount(net.places[place].name, name)}) > 0`);
      conditions.push([`${tokensOf(split.firing)} == 0`, ...takes].join(' || '));
    }
    return conditions.map((condition) => `(${condition})`).join(' && ');
  };
}

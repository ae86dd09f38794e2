// Seeded random nets that are live and bounded by construction: each grows from one circuit by refinements that keep
// a free-choice net so (Esparza and Silva).
import { diceOf } from './dice.ts';
import { exp, immediate, netOf } from './nets.ts';

function grow(dice, { steps, choices, tokens }) {
  const places = [{ tokens }];
  const transitions = [{ pre: [places[0]], post: [places[0]] }];
  const added = (list, item) => list[list.push(item) - 1];
  const rivalsOf = (t) => transitions.filter((other) => other.pre.includes(t.pre[0]));
  const replace = (list, old, fresh) => list.map((place) => (place === old ? fresh : place));
  const sole = (side, place) => {
    const users = transitions.filter((t) => t[side].includes(place));
    return users.length === 1 ? users[0] : undefined;
  };

  /** Some of the producers of a place reach it through a new place and transition. */
  const detour = (place = dice.pick(places)) => {
    const before = added(places, { tokens: 0 });
    const producers = dice.shuffled(transitions.filter((t) => t.post.includes(place)));
    for (const t of producers.slice(0, 1 + dice.below(producers.length))) t.post = replace(t.post, place, before);
    transitions.push({ pre: [before], post: [place] });
  };
  /** Some outputs of a transition come only after a second one. */
  const defer = (t = dice.pick(transitions)) => {
    const between = added(places, { tokens: 0 });
    const outputs = dice.shuffled(t.post);
    transitions.push({ pre: [between], post: outputs.splice(dice.below(outputs.length)) });
    t.post = [...outputs, between];
  };
  const fork = (place = dice.pick(places)) => {
    const twin = added(places, { ...place });
    for (const t of transitions) for (const side of [t.pre, t.post]) if (side.includes(place)) side.push(twin);
    detour(twin);
    detour(place);
  };
  /** A place that bridges two in a row, which leads to nets that are not series-parallel. */
  const bridge = (middle = dice.pick(transitions)) => {
    const [input, output] = [dice.pick(middle.pre), dice.pick(middle.post)];
    const [from, to] = [sole('post', input), sole('pre', output)];
    if (!from || !to || input === output || !sole('pre', input) || !sole('post', output)) return;
    const place = added(places, { tokens: input.tokens + output.tokens });
    from.post.push(place);
    to.pre.push(place);
    detour(place);
  };
  const branch = (t = dice.pick(transitions)) => defer(added(transitions, { pre: [...t.pre], post: [...t.post] }));
  const retry = (t = dice.pick(transitions)) => defer(added(transitions, { pre: [...t.pre], post: [...t.pre] }));
  /** A choice whose branches fork alike, but are slow on different sides (Campos, figure 1). */
  const crossing = (place = dice.pick(places)) => {
    detour(place);
    const join = transitions.at(-1);
    const [choice] = join.pre;
    join.pre = [added(places, { tokens: 0 }), added(places, { tokens: 0 })];
    for (const [near, far] of [join.pre, join.pre.toReversed()]) {
      const slow = added(places, { tokens: 0 });
      transitions.push({ pre: [choice], post: [near, slow] }, { pre: [slow], post: [far] });
    }
  };
  /** Stages that hand over through buffers of one, so that circuits hold several tokens and no place does. */
  const pipeline = (stages) => {
    while (transitions.length < stages) defer(transitions.at(-1));
    places[1 + dice.below(stages - 1)].tokens = 1;
    for (const place of [...places]) {
      const room = added(places, { tokens: place.tokens ? 0 : 1 });
      const [from, to] = [sole('post', place), sole('pre', place)];
      from.pre.push(room);
      to.post.push(room);
    }
  };
  const shortcut = () => {
    const place = added(places, { tokens: 1 + dice.below(2) });
    dice.pick(transitions).post.push(place);
    dice.pick(transitions).pre.push(place);
  };

  const rules = [detour, defer, fork, bridge, bridge];
  if (choices) rules.push(branch, retry, crossing, crossing);
  else if (tokens > 1) rules.push(shortcut);
  if (tokens === 1 && dice.oneIn(3)) pipeline(3 + dice.below(2));
  else detour();
  for (let step = 0; step < steps; step++) dice.pick(rules)();
  for (let firing = dice.below(8); firing > 0; firing--) {
    const t = dice.pick(transitions.filter(({ pre }) => pre.every((place) => place.tokens > 0)));
    for (const place of t.pre) place.tokens--;
    for (const place of t.post) place.tokens++;
  }
  return { places, transitions, rivalsOf, sole };
}

/**
 * A live and bounded (extended) free-choice net, or with `choices: false` a marked graph, in random node order.
 * Conflicts are immediate or fair races; servers and capacities vary. With one token it is mostly safe.
 * Rates and weights span `orders` powers of ten. `delayOf(mean)` gives other delays, and then nothing races.
 */
export function randomLiveNet(seed, { choices = true, tokens, steps, orders = 1, delayOf } = {}) {
  const dice = diceOf(seed);
  const shape = { choices, tokens: tokens ?? dice.pick([1, 1, 2, 3]), steps: steps ?? 2 + dice.below(4) };
  const { places, transitions, rivalsOf, sole } = grow(dice, shape);
  const speed = () => Number((10 ** (orders * (dice.next() - 0.5))).toPrecision(3));
  const isAlone = (t) => rivalsOf(t).length === 1;
  const surelyTimed = transitions.find(isAlone);
  for (const t of transitions.filter((t) => rivalsOf(t)[0] === t)) {
    const isTimed = isAlone(t) ? t === surelyTimed || !dice.oneIn(5) : !delayOf && (!surelyTimed || dice.oneIn(3));
    const [servers, priority] = [dice.pick([1, 1, 2, 'infinite', 'infinite']), dice.pick([1, 1, 2])];
    for (const rival of rivalsOf(t)) {
      const timed = delayOf ? { delay: delayOf(1 / speed()), servers } : exp(speed(), { servers });
      rival.fields = isTimed ? timed : immediate(speed(), { priority });
    }
  }
  for (const place of places) {
    const filler = sole('post', place);
    const mayFill = filler && isAlone(filler) && (filler.fields.servers ?? 1) === 1 && sole('pre', place);
    if (mayFill && dice.oneIn(5)) place.capacity = place.tokens + 1 + dice.below(2);
  }
  const nameOf = (place) => `p${places.indexOf(place)}`;
  const flowOf = ({ pre, post }) => `${pre.map(nameOf).join(' ')} -> ${post.map(nameOf).join(' ')}`;
  return netOf({
    places: Object.fromEntries(dice.shuffled(places.map((place) => [nameOf(place), place]))),
    transitions: Object.fromEntries(dice.shuffled(transitions.map((t, at) => [`t${at}`, [flowOf(t), t.fields]]))),
  });
}

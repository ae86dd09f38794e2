import fc from 'fast-check';
import { diceOver, shuffledNet } from '../../../testing/dice.ts';
import { exp, immediate } from '../../../testing/nets.ts';

/** Seeded draws. The same seed gives the same net whatever its tokens. */
function dice(seed) {
  const rolls = fc.sample(fc.noBias(fc.nat(2 ** 30)), { seed, numRuns: 1500 });
  const below = (count) => rolls.pop() % count;
  return { ...diceOver(below), rate: () => Number((0.7 * 7 ** (below(1000) / 1000)).toPrecision(2)) };
}

/**
 * By turns a ring of fork-join stages, a ring with chords that no two places cut, and a line with finite buffers.
 * Servers are all infinite, all single, or mixed with some immediate transitions.
 */
export function generatedMarkedGraph(seed, tokens) {
  const draw = dice(seed);
  const ranks = [];
  const links = [];
  const add = (rank = ranks.length) => ranks.push(rank) - 1;
  const path = (from, to, length, held = 0) => {
    let last = from;
    for (let step = 1; step <= length; step++) {
      const next = add(ranks[from] + ((ranks[to] - ranks[from]) * step) / (length + 1));
      links.push([last, next, 0]);
      last = next;
    }
    links.push([last, to, held]);
  };
  const shape = seed % 3;
  const spine = Array.from({ length: [2 * draw.between(2, 3), draw.between(7, 9), draw.between(9, 12)][shape] }, () =>
    add(),
  );
  for (const t of spine.slice(0, -1)) {
    if (shape === 0 && t % 2 === 0)
      for (let left = draw.pick([2, 2, 3]); left > 0; left--) path(t, t + 1, draw.between(1, 2));
    else path(t, t + 1, 0);
    if (shape === 2 && !draw.oneIn(3)) path(t + 1, t, 0, draw.between(2, 3));
  }
  path(spine.at(-1), 0, 0, tokens);
  for (let chords = shape === 1 ? draw.between(2, 3) : 0; chords > 0; chords--) {
    const [from, to] = draw.shuffled([...ranks.keys()]);
    path(from, to, draw.between(1, 2), ranks[from] < ranks[to] ? 0 : Math.max(1, tokens - draw.below(2)));
  }
  const timing = draw.pick([
    () => exp(draw.rate(), { servers: 'infinite' }),
    () => exp(draw.rate()),
    () => (draw.oneIn(7) ? immediate() : exp(draw.rate(), { servers: draw.pick([1, 2, 'infinite']) })),
  ]);
  const side = (t, end) => links.flatMap((link, p) => (link[end] === t ? `p${p}` : [])).join(' ');
  return shuffledNet(draw, {
    places: Object.fromEntries(links.map(([, , held], p) => [`p${p}`, held])),
    transitions: Object.fromEntries(ranks.map((_, t) => [`t${t}`, [`${side(t, 1)} -> ${side(t, 0)}`, timing()]])),
  });
}

/** Adds state machines to `transitions`. Between its dealings with buffers a machine works, chooses, races and reworks. */
function machineMaker(draw, places, transitions, size) {
  return (name, dealings, lastChoice = []) => {
    let count = 0;
    const fresh = () => `${name}${++count}`;
    const step = (from, to, timing = exp(draw.rate()), [takes, gives] = ['', '']) => {
      transitions[`${name}_t${++count}`] = [`${from} ${takes} -> ${to} ${gives}`, timing];
      return to;
    };
    const steps = (from, length, to = fresh()) =>
      length > 1 ? steps(step(from, fresh()), length - 1, to) : step(from, to);
    const choose = (from, to = fresh()) => step(from, to, immediate(draw.between(1, 4)));
    const work = (from) => {
      const [kind, end] = [draw.below(5), fresh()];
      if (kind === 0) return steps(from, 2 * size, end);
      if (kind === 1) {
        const test = steps(from, 2 * size);
        step(test, from, immediate(1));
        return step(test, end, immediate(draw.between(2, 5)));
      }
      for (const length of [size, size + draw.below(2)])
        steps(kind === 2 ? step(from, fresh()) : choose(from), length, end);
      return end;
    };
    const home = `${name}_idle`;
    places[home] = 1;
    const busy = draw.below(dealings.length - 1 || 1);
    let at = home;
    for (const [index, dealing] of dealings.entries()) {
      const isLast = index === dealings.length - 1 && !lastChoice.length;
      const tidies = isLast && draw.oneIn(4);
      at = step(at, isLast && !tidies ? home : fresh(), undefined, dealing);
      if (tidies) step(at, home);
      if (index === busy) at = work(at);
    }
    for (const dealing of lastChoice) step(choose(at), home, undefined, dealing);
  };
}

function dsspOf(seed, tokens, shape, count, size) {
  const draw = dice(seed);
  const [places, transitions] = [{ b0: tokens + 1 }, {}];
  const machine = machineMaker(draw, places, transitions, size);
  const plain = (name, takes, gives) => machine(name, [...takes.map((b) => [b, '']), ...gives.map((b) => ['', b])]);
  const ring = (m) => `b${m % count}`;
  const first = { forkJoin: 3, routing: 3, feedback: 2, blocking: 2 }[shape] ?? 0;
  if (shape === 'forkJoin') {
    plain('A', ['b0'], draw.oneIn(2) ? ['left', 'right'] : ['left right']);
    plain('B', ['left'], ['ready']);
    plain('C', draw.oneIn(2) ? ['ready', 'right'] : ['ready right'], [ring(3)]);
  } else if (shape === 'routing') {
    machine(
      'A',
      [['b0', '']],
      [
        ['', 'left'],
        ['', 'right'],
      ],
    );
    plain('B', ['left'], [ring(3)]);
    plain('C', ['right'], [ring(3)]);
  } else if (shape === 'feedback') {
    places.room = draw.between(2, 4);
    plain('A', ['b0', 'room'], ['b1']);
    plain('B', ['b1'], [`${ring(2)} room`]);
  } else if (shape === 'blocking') {
    places.room = draw.between(1, 3);
    machine('A', [
      ['b0', ''],
      ['room', 'b1'],
    ]);
    machine('B', [
      ['b1', 'room'],
      ['', ring(2)],
    ]);
  }
  for (let m = first; m < count; m++) {
    const batch = shape === 'batches' && m % 2 ? `${m === 1 ? 2 : draw.between(1, 3)}*` : '';
    plain('ABCDEF'[m], [batch + ring(m)], [batch + ring(m + 1)]);
  }
  if (shape === 'batches') places.b0 += 2;
  return shuffledNet(draw, { places, transitions });
}

/** Three or four machines: a ring, batches, a fork and join, routing into a shared buffer, or blocking. */
export function generatedDssp(seed, tokens) {
  const shape = ['ring', 'batches', 'forkJoin', 'routing', 'blocking'][seed % 5];
  return dsspOf(seed, tokens, shape, seed % 3 ? 3 : 4, seed % 3 ? 3 : 2);
}

/** Four to six small machines, each of which takes and then gives, so that it reduces to one transition. */
export function generatedSiso(seed, tokens) {
  const shape = ['ring', 'batches', 'forkJoin', 'feedback'][seed % 4];
  const count = (shape === 'forkJoin' ? 5 : 4) + Number(seed % 3 === 0);
  return dsspOf(seed, tokens, shape, count, count === 4 ? 2 : 1);
}

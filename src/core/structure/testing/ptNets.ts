import fc from 'fast-check';
import { requireModel } from '../../net/compile.ts';
import { exp, netOf } from '../../testing/nets.ts';
import { placesOf, ptNetOf, withPlaces } from '../ptNet.ts';

/** Flows are written as for `netOf`, either alone or with their fields. */
export const modelOf = (places, flows) =>
  requireModel(
    netOf({
      places,
      transitions: Object.fromEntries(
        Object.entries(flows).map(([name, flow]) => [name, Array.isArray(flow) ? flow : [flow, exp(1)]]),
      ),
    }),
  );

export const plainNet = (places, flows) => ptNetOf(modelOf(places, flows));

const tally = (places) => places.reduce((sum, p) => sum.set(p, (sum.get(p) ?? 0) + 1), new Map());
const ordinary = (places) => new Map(places.map((p) => [p, 1]));

const assemble = (marking, sides) => ({
  places: marking.map((_, p) => `p${p}`),
  transitions: sides.map((_, t) => `t${t}`),
  pre: sides.map(([pre]) => pre),
  post: sides.map(([, post]) => post),
  marking,
});

const markingOf = (count) => fc.array(fc.constantFrom(0, 0, 1, 1, 2), { minLength: count, maxLength: count });

/** Small weighted nets. Most transitions give as many tokens as they take, or few nets would have semiflows. */
export const randomPtNet = fc.integer({ min: 1, max: 7 }).chain((count) => {
  const place = fc.nat(count - 1);
  const moves = fc.array(fc.tuple(place, place), { minLength: 1, maxLength: 3 });
  const balanced = moves.map((pairs) => [0, 1].map((side) => tally(pairs.map((pair) => pair[side]))));
  const side = fc.array(place, { maxLength: 3 }).map(tally);
  const transition = fc.oneof({ arbitrary: balanced, weight: 5 }, { arbitrary: fc.tuple(side, side), weight: 1 });
  return fc.tuple(markingOf(count), fc.array(transition, { maxLength: 7 })).map((parts) => assemble(...parts));
});

/** Extended free-choice nets: places are dealt into clusters, whose transitions all take from all of them. */
export const randomFreeChoice = fc
  .array(fc.integer({ min: 1, max: 2 }), { minLength: 1, maxLength: 4 })
  .chain((sizes) => {
    let count = 0;
    const clusters = sizes.map((size) => Array.from({ length: size }, () => count++));
    const outputs = fc.oneof(fc.constantFrom(...clusters), fc.array(fc.nat(count - 1), { minLength: 1, maxLength: 2 }));
    const choices = clusters.map(() => fc.array(outputs, { minLength: 1, maxLength: 2 }));
    return fc.tuple(markingOf(count), ...choices).map(([marking, ...all]) =>
      assemble(
        marking,
        all.flatMap((posts, c) => posts.map((post) => [ordinary(clusters[c]), ordinary(post)])),
      ),
    );
  });

/** Rings of one token, some with a choice, and buffers between any of their transitions; the nodes are shuffled. */
export const randomProcesses = fc
  .record({
    rings: fc.array(fc.tuple(fc.integer({ min: 1, max: 3 }), fc.boolean()), { minLength: 1, maxLength: 3 }),
    buffers: fc.array(fc.tuple(fc.nat(), fc.array(fc.nat(), { minLength: 1, maxLength: 2 }), fc.nat(2)), {
      maxLength: 3,
    }),
    order: fc.infiniteStream(fc.nat()),
  })
  .map(({ rings, buffers, order }) => {
    const marking = [];
    const sides = [];
    for (const [length, hasChoice] of rings) {
      const first = marking.length;
      for (let i = 0; i < length; i++) marking.push(Number(i === 0));
      for (let i = 0; i < length; i++) sides.push([ordinary([first + i]), ordinary([first + ((i + 1) % length)])]);
      if (hasChoice) sides.push([ordinary([first]), ordinary([first + length - 1])]);
    }
    for (const [from, targets, tokens] of buffers) {
      sides[from % sides.length][1].set(marking.length, 1);
      for (const to of targets) sides[to % sides.length][0].set(marking.length, 1);
      marking.push(tokens);
    }
    const shuffle = (items) =>
      items
        .map((item) => [order.next().value, item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item);
    const net = assemble(marking, shuffle(sides));
    return withPlaces(net, shuffle(placesOf(net)));
  });

/** A ring of forks and joins: a marked graph with 2^stages circuits. */
export function forkJoinRing(stages) {
  const both = (i) => ordinary([2 * (i % stages), 2 * (i % stages) + 1]);
  const marking = Array.from({ length: 2 * stages }, (_, p) => Number(p < 2));
  return assemble(
    marking,
    Array.from({ length: stages }, (_, i) => [both(i), both(i + 1)]),
  );
}

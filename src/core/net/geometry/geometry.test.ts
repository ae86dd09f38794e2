import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { restoreNet } from '../restore.ts';
import { captionOf, noteLines } from './captions.ts';
import { BAR_LENGTH, barWidth, dotPositions, MOST_DOTS, outlinePoint, PLACE_RADIUS } from './outline.ts';
import { distance, minus, plus, rotate, segmentMeetsBox, segmentsOf } from './plane.ts';
import { drawNet, itemsIn } from './scene.ts';

const exponential = { type: 'exponential', rate: 1 };
const netOf = (places, transitions, arcs = []) => restoreNet({ places, transitions, arcs }).net;
const bar = (fields) => netOf([], [{ name: 't', delay: exponential, x: 0, y: 0, ...fields }]).transitions[0];
const pair = (arcs) => netOf([{ name: 'p', x: 0, y: 0 }], [bar({ x: 120 })], arcs);

test('an arc meets the outline at any angle and rotation', () => {
  const degrees = fc.integer({ min: 0, max: 359 });
  const property = fc.property(degrees, degrees, fc.nat(300), fc.boolean(), (angle, rotation, reach, immediate) => {
    const centre = { x: 30, y: -70 };
    const toward = plus(centre, rotate({ x: reach, y: 0 }, angle));
    expect(distance(outlinePoint({ name: 'p', tokens: 0, ...centre }, toward), centre)).toBeCloseTo(PLACE_RADIUS);
    const transition = bar({ ...centre, rotation, delay: immediate ? { type: 'immediate' } : exponential });
    const point = outlinePoint(transition, toward);
    const { x, y } = rotate(minus(point, centre), -rotation);
    expect(Math.max(Math.abs(x) - barWidth(transition) / 2, Math.abs(y) - BAR_LENGTH / 2)).toBeCloseTo(0);
    if (reach > BAR_LENGTH) expect(distance(point, toward)).toBeLessThan(reach);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a lone arc is straight, and arcs between the same two nodes keep apart', () => {
  const [there, back, inhibitor] = [
    { from: 'p', to: 't' },
    { from: 't', to: 'p' },
    { from: 'p', to: 't', type: 'inhibitor' },
  ];
  expect([...drawNet(pair([there])).arcs.values()][0].points).toEqual([
    { x: 20, y: 0 },
    { x: 113, y: 0 },
  ]);
  for (const arcs of [
    [there, back],
    [there, inhibitor],
    [back, inhibitor],
    [there, back, inhibitor],
  ]) {
    const heights = [...drawNet(pair(arcs)).arcs.values()].map(({ points }) => points[1].y).sort((a, b) => a - b);
    for (let at = 1; at < heights.length; at++) expect(heights[at] - heights[at - 1]).toBeGreaterThan(12);
  }
});

test('a label avoids the arcs of its node, unless it was moved', () => {
  const transitions = [bar({ name: 'up', y: -120 }), bar({ name: 'down', y: 120 }), bar({ name: 'right', x: 160 })];
  const arcs = transitions.map(({ name }) => ({ from: 'p', to: name }));
  const scene = drawNet(netOf([{ name: 'p', x: 0, y: 0 }], transitions, arcs));
  const { box, anchor } = scene.nodes.get('p').label;
  expect(anchor).toBe('end');
  const segments = [...scene.arcs.values()].flatMap(({ points }) => segmentsOf(points));
  expect(segments.filter(([a, b]) => segmentMeetsBox(a, b, box))).toEqual([]);
  const moved = drawNet(netOf([{ name: 'p', x: 0, y: 0, labelOffset: { x: 0, y: 50 } }], transitions, arcs));
  const { y, height } = moved.nodes.get('p').label.box;
  expect(y + height / 2).toBe(50);
});

test('figures that an edit leaves alone keep their identity', () => {
  const places = [
    { name: 'p', x: 0, y: 0 },
    { name: 'q', x: 400, y: 0 },
  ];
  const net = netOf(
    places,
    [bar({ x: 200 })],
    [
      { from: 'p', to: 't' },
      { from: 't', to: 'q' },
    ],
  );
  const before = drawNet(net);
  const after = drawNet(
    produce(net, (draft) => void Object.assign(draft.places[1], { y: 20 })),
    before,
  );
  const kept = (list) => [...after[list]].map(([key, figure]) => figure === before[list].get(key));
  expect(kept('nodes')).toEqual([true, false, true]);
  expect(kept('arcs')).toEqual([true, false]);
});

test('a marquee catches the nodes that it touches and the arcs that it holds', () => {
  const scene = drawNet(pair([{ from: 'p', to: 't' }]));
  const caught = (width) => itemsIn(scene, [], { x: 10, y: -10, width, height: 20 });
  expect([[...caught(50).nodes], caught(50).arcs.size]).toEqual([['p'], 0]);
  expect([[...caught(110).nodes], caught(110).arcs.size]).toEqual([['p', 't'], 1]);
});

test('no two dots coincide', () => {
  for (let count = 0; count <= MOST_DOTS; count++) {
    const dots = dotPositions(count);
    expect(dots).toHaveLength(count);
    for (const a of dots) expect(dots.filter((b) => distance(a, b) < 9)).toEqual([a]);
  }
});

test('all that differs from a default is written', () => {
  expect(captionOf(bar({}))).toEqual({ timing: '1', details: '' });
  expect(
    captionOf(bar({ delay: { type: 'uniform', min: 1, max: 'b' }, servers: 'infinite', guard: '#p > 0' })),
  ).toEqual({
    timing: 'U(1, b)',
    details: '[#p > 0] · ∞ servers',
  });
  expect(captionOf(bar({ delay: { type: 'immediate' }, weight: 0.3, priority: 2 }))).toEqual({
    timing: 'weight 0.3',
    details: 'priority 2',
  });
  expect(captionOf(bar({ servers: 2, memory: 'age', weight: 3 }), 'three-phase').details).toBe('weight 3');
  expect(captionOf({ name: 'p', tokens: 0, capacity: 'K' }).details).toBe('capacity K');
});

test('a note wraps between words and keeps its own lines', () => {
  const text = 'word '.repeat(30).trim();
  const lines = noteLines(`${text}\n\nend`);
  expect(lines).toHaveLength(5);
  expect(lines.slice(0, 3).join(' ')).toBe(text);
});

import Elk from 'elkjs/lib/elk.bundled.js';
import { expect, test } from 'vitest';
import { allNodes } from '../edits/nodes.ts';
import { boundsOf, distance, GRID, overlaps, segmentMeetsBox, segmentsCross, segmentsOf } from '../geometry/plane.ts';
import { drawNet } from '../geometry/scene.ts';
import { restoreNet } from '../restore.ts';
import { layOut } from './layOut.ts';
import { placeNodes } from './placeNodes.ts';

/** A line of stations, each with a buffer whose free slots lead back. */
function line(stations) {
  const each = (make, count = stations) => Array.from({ length: count }, (_, at) => make(at)).flat();
  return restoreNet({
    places: each((at) => [{ name: `full${at}` }, { name: `free${at}`, tokens: 2 }]),
    transitions: each((at) => ({ name: `t${at}`, delay: { type: 'exponential', rate: 1 } }), stations + 1),
    arcs: each((at) => [
      { from: `free${at}`, to: `t${at}` },
      { from: `t${at}`, to: `full${at}` },
      { from: `full${at}`, to: `t${at + 1}` },
      { from: `t${at + 1}`, to: `free${at}` },
    ]),
  }).net;
}

function overlapping(net) {
  const nodes = [...drawNet(net).nodes.values()];
  return nodes.filter((a) => nodes.some((b) => a !== b && overlaps(a.body, b.body)));
}

test.each([1, 5])('a planar net of %i stations is drawn on the grid with nothing crossed', async (stations) => {
  const net = await layOut(line(stations), new Elk());
  expect(allNodes(net).filter(({ x, y }) => x % GRID !== 0 || y % GRID !== 0)).toEqual([]);
  expect(overlapping(net)).toEqual([]);
  const { nodes, arcs } = drawNet(net);
  const segments = [...arcs.values()].flatMap(({ points }) => segmentsOf(points));
  expect(segments.filter((a) => segments.some((b) => segmentsCross(...a, ...b)))).toEqual([]);
  for (const { points, source, target } of arcs.values()) {
    const others = [...nodes.values()].filter(({ node }) => node !== source && node !== target);
    expect(others.filter(({ body }) => segmentsOf(points).some((ends) => segmentMeetsBox(...ends, body)))).toEqual([]);
  }
  expect(await layOut(net, new Elk())).toEqual(net);
});

test('a large net, and one without arcs, keep their nodes apart', async () => {
  expect(overlapping(await layOut(line(70), new Elk()))).toEqual([]);
  expect(overlapping(await layOut({ ...line(3), arcs: [] }, new Elk()))).toEqual([]);
});

test('a dense net is drawn compactly, with its parts apart', async () => {
  const pairs = ['a', 'b'].flatMap((part) =>
    Array.from({ length: 64 }, (_, at) => [part + (at % 8), part + (at >> 3)]),
  );
  const moves = [...pairs, ['a0', 'b0']].filter(([from, to]) => from !== to);
  const dense = restoreNet({
    places: [...new Set(pairs.flat())].map((name) => ({ name })),
    transitions: moves.map((move) => ({ name: move.join('_'), delay: { type: 'immediate' } })),
    arcs: moves
      .flatMap((move) =>
        move.flatMap((place) => [
          [place, move.join('_')],
          [move.join('_'), place],
        ]),
      )
      .map(([from, to]) => ({ from, to })),
  }).net;
  const net = await layOut(dense, new Elk());
  expect(overlapping(net)).toEqual([]);
  expect(net.arcs.flatMap(({ points }) => points)).toEqual([]);
  const { width, height } = boundsOf(allNodes(net));
  expect(width * height).toBeLessThan(allNodes(net).length * 300 ** 2);
  const nearest = (place) =>
    net.places.filter((other) => other !== place).sort((a, b) => distance(a, place) - distance(b, place))[0];
  expect(net.places.filter((place) => nearest(place).name[0] !== place.name[0])).toEqual([]);
});

test('opening keeps the coordinates that a net has', async () => {
  const partly = line(2);
  Object.assign(partly.places[0], { x: 33, y: 44 });
  const net = await placeNodes(partly, () => Promise.reject(new Error('No engine')));
  expect(net.places[0]).toMatchObject({ x: 33, y: 44 });
  expect(overlapping(net)).toEqual([]);
  expect(await placeNodes(net, () => Promise.reject(new Error('No engine')))).toBe(net);
});

import { produce } from 'immer';
import { expect, test } from 'vitest';
import { readNative } from '../../formats/native.ts';
import { drawNet, partIn } from './scene.ts';

/** p0 → t0 → p1 → …, from left to right, a node every 100 pixels. */
function line(length) {
  const all = Array.from({ length }, (_, at) => at);
  const places = all.map((at) => ({ name: `p${at}`, x: 200 * at, y: 0 }));
  const transitions = all.map((at) => ({ name: `t${at}`, x: 200 * at + 100, y: 0, delay: { type: 'immediate' } }));
  const arcs = all.flatMap((at) => [
    { from: `p${at}`, to: `t${at}` },
    { from: `t${at}`, to: `p${(at + 1) % length}` },
  ]);
  return readNative(JSON.stringify({ format: 'semiflow', version: 1, places, transitions, arcs })).net;
}

test('a large net is redrawn after each edit just as it would be drawn afresh', () => {
  let net = line(100);
  let scene = drawNet(net);
  const edits = [
    (draft) => Object.assign(draft.transitions[5], { x: 1000, y: 200 }),
    (draft) => draft.arcs.splice(10, 1),
    (draft) => draft.arcs[20].points.push({ x: 2000, y: 300 }),
    (draft) => draft.places.splice(1),
  ];
  for (const change of edits) {
    net = produce(net, (draft) => void change(draft));
    scene = drawNet(net, scene);
    expect(scene).toEqual(drawNet(net));
  }
});

test('a part holds what meets its box, and both ends of an arc that only passes through', () => {
  const scene = drawNet(produce(line(100), (draft) => void draft.arcs[199].points.push({ x: 9000, y: 5 })));
  const box = { x: 990, y: -50, width: 20, height: 100 };
  const part = partIn(scene, box, 10);
  expect([...part.nodes.keys()]).toEqual(['p0', 'p5', 't99']);
  expect([...part.arcs.values()].map(({ arc }) => arc.from)).toEqual(['t99']);
  expect(partIn(scene, { ...box, width: 2000 }, 10)).toBeUndefined();
});

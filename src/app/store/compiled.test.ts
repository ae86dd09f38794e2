import { produce } from 'immer';
import { expect, test } from 'vitest';
import { firstExample } from '../../examples/list.ts';
import { compiledOf } from './compiled.ts';

function recompiles(change) {
  const net = firstExample();
  return compiledOf(net) !== compiledOf(produce(net, (draft) => void change(draft)));
}

test.each([
  (net) => Object.assign(net.places[0], { x: -1, labelOffset: { x: 1, y: 1 } }),
  (net) => net.arcs[0].points.push({ x: 0, y: 0 }),
  (net) => Object.assign(net.parameters[0], { max: 99 }),
  (net) => Object.assign(net, { name: 'Other' }),
])('the drawing compiles nothing: %s', (change) => expect(recompiles(change)).toBe(false));

test.each([
  (net) => Object.assign(net.places[0], { capacity: 99 }),
  (net) => Object.assign(net.transitions[0].delay, { rate: 7 }),
  (net) => Object.assign(net.parameters[0], { value: 7 }),
  (net) => net.arcs.pop(),
  (net) => net.measures.pop(),
])('the meaning does: %s', (change) => expect(recompiles(change)).toBe(true));

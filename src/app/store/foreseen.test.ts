import { produce } from 'immer';
import { expect, test } from 'vitest';
import { firstExample } from '../../examples/list.ts';
import { answersAlong, foreseen, withValue } from './foreseen.ts';

const net = firstExample();
const [slid, other] = net.parameters;
const there = withValue(net, slid.name, 7);
const answer = { solution: {}, milliseconds: 1 };

test('an answer is given only for the net and the question that it was worked out for', () => {
  answersAlong(slid.name, net, {}).set(7, answer);
  const edited = (change) =>
    foreseen(
      produce(there, (draft) => void change(draft)),
      {},
    );
  expect(foreseen(there, {})).toBe(answer);
  expect(edited((draft) => draft.places[0].x++)).toBe(answer);

  expect(foreseen(withValue(net, slid.name, 8), {})).toBeUndefined();
  expect(foreseen(withValue(there, other.name, other.value + 1), {})).toBeUndefined();
  expect(foreseen(there, { method: 'simulation' })).toBeUndefined();
  expect(edited((draft) => draft.arcs.pop())).toBeUndefined();
  expect(edited((draft) => draft.measures.push({ name: 'one', expression: '1' }))).toBeUndefined();
});

test('answers outlast a move of their own slider, and not a turn to another', () => {
  answersAlong(slid.name, net, {}).set(7, answer);
  expect(answersAlong(slid.name, there, {}).size).toBe(1);
  expect(answersAlong(other.name, there, {}).size).toBe(0);
  expect(foreseen(there, {})).toBeUndefined();
});

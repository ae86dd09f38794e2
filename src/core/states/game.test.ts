import { expect, test } from 'vitest';
import { requireModel } from '../net/compile.ts';
import { initialMarking } from '../net/model.ts';
import { exp, immediate, netOf } from '../testing/nets.ts';
import { FiringRule } from './firingRule.ts';
import { afterFiring, drawOption, optionsIn } from './game.ts';

function start(second, rest = {}) {
  const transitions = { first: ['a -> b', exp(1, { servers: 'infinite' })], second: ['a -> c', second] };
  const model = requireModel(netOf({ places: { a: 3 }, transitions, ...rest }));
  return [new FiringRule(model), initialMarking(model)];
}
const chances = (game) => optionsIn(...game).map(({ name, chance }) => [name, chance]);

test('a chance is a share of the rates of all clocks', () => {
  expect(chances(start(exp(1)))).toEqual([
    ['first', 0.75],
    ['second', 0.25],
  ]);
  const options = optionsIn(...start(exp(1)));
  expect([0.74, 0.76].map((uniform) => drawOption(options, uniform).name)).toEqual(['first', 'second']);
});

test('a timed transition waits for an immediate one', () => {
  expect(chances(start(immediate(5)))).toEqual([['second', 1]]);
  expect(afterFiring(...start(immediate(5)), 'first')).toBeUndefined();
  expect([...afterFiring(...start(immediate(5)), 'second')]).toEqual([2, 0, 1]);
});

test('no chance is given where a clock decides, or in an untimed net', () => {
  for (const game of [start({ delay: { type: 'deterministic', value: 1 } }), start(immediate(), { untimed: true })]) {
    expect(chances(game)).toEqual([
      ['first', undefined],
      ['second', undefined],
    ]);
  }
});

import { expect, test } from 'vitest';
import { requireModel } from '../net/compile.ts';
import { Task } from '../task.ts';
import { expectClose } from '../testing/close.ts';
import { diceOf } from '../testing/dice.ts';
import { exp, freshContext, immediate, netOf, solveNet } from '../testing/nets.ts';
import { Explorer } from './explorer.ts';
import { FiringRule } from './firingRule.ts';

const outcomeOf = (net, context = freshContext()) =>
  solveNet(net, { method: 'ctmc', maxStates: 3000 }, context).then(
    ({ states }) => states,
    ({ code }) => code,
  );

const open = (arrive, parameters = {}) =>
  netOf({ parameters, transitions: { arrive: ['-> q', arrive], serve: ['q ->', exp(2)] } });

test.each([
  [exp('if(#q < 5, 3, 1)'), 'unbounded'],
  [exp('1 + #q / 2'), 'unbounded'],
  [exp('3 / (1 + #q)'), 'unbounded'],
  [exp('if(#q < 700, 3, 1)'), 'unbounded'],
  [exp(1, { guard: '#q < 3 || #q > 2' }), 'unbounded'],
  [exp(1, { guard: '#q < 2000' }), 2001],
  [exp(1, { guard: '#q != 2000' }), 2001],
  [exp('(2000 - #q) ^ 2 / 1e6'), 2001],
  [exp('abs(2000 - #q) / (1 + #q)'), 2001],
  [exp('1 / 2 ^ #q'), 1025],
  [exp('20.5 - #q'), 'invalid-net'],
  [exp(1, { guard: '#q < 1e6' }), 'limit'],
])('arrivals that read their queue: %j gives %s', async (arrive, outcome) => {
  expect(await outcomeOf(open(arrive))).toBe(outcome);
});

test('an immediate rival that a long queue sets off ends the growth, and one that it stops does not', async () => {
  const shedding = (guard) =>
    netOf({
      places: { on: 1 },
      transitions: { arrive: ['on -> on q', exp(1)], quit: ['on ->', immediate(1, { guard })] },
    });
  expect(await outcomeOf(shedding('#q > 1500'))).toBe(1502);
  expect(await outcomeOf(shedding('#q < 0'))).toBe('unbounded');
});

test('a kept proof of growth does not outlive the rates that it rests on', async () => {
  const context = freshContext();
  const late = (rate) => open(exp('if(#q < 900, 1, late) + 0 * #q'), { late: rate });
  const sloping = (slope) => open(exp('max(0, 1 + slope * #q)'), { slope });
  expect(await outcomeOf(sloping(0), context)).toBe('unbounded');
  expect(await outcomeOf(sloping(-1 / 64), context)).toBe(65);
  expect(await outcomeOf(late(1), context)).toBe('unbounded');
  expect(await outcomeOf(late(0), context)).toBe(901);
});

test('the automatic choice goes on to the levels', async () => {
  const { method, places } = await solveNet(open(exp('if(#q < 1, 2, 1)')));
  expect(method).toBe('qbd');
  expectClose(places.get('q').value, 4 / 3);
});

test('every pump of a random net can be fired again and again', async () => {
  const dice = diceOf(5);
  const pick = (...items) => dice.pick(items);
  const place = () => pick('a', 'b', 'c');
  const count = () => pick(`#${place()}`, `#${place()}`, `(#${place()} + #${place()})`, `(#${place()} - #${place()})`);
  const condition = () => `${count()} ${pick('<', '>', '!=', '==', '>=')} ${pick(0, 1, 3, 12)}`;
  const speed = () =>
    pick(1, 1, `if(${condition()}, 1, ${pick(0, 2)})`, `abs(${count()} - 9)`, `1 / (1 + abs(${count()}))`);
  const arc = () => pick('', place(), place(), place(), `min(#${place()},2)*${place()}`);
  const transition = () => [
    `${arc()} ${pick('', '', '', '', `!9*${place()}`)} -> ${arc()} ${arc()}`,
    { ...pick(exp, exp, immediate)(speed()), guard: pick('', condition(), `${condition()} || ${condition()}`) },
  ];
  let reading = 0;
  for (let trial = 0; trial < 300; trial++) {
    const transitions = { t: transition(), u: transition(), v: transition() };
    const rule = new FiringRule(requireModel(netOf({ places: { a: 1, b: 0, c: 0 }, transitions })));
    const explorer = new Explorer(rule);
    await explorer.explore({ maxStates: 20, maxMemory: Infinity }, new Task()).catch(() => {});
    if (!explorer.pump) continue;
    const { state, transitions: round, growingPlaces } = explorer.pump;
    const [marking, firable] = [explorer.markings.read(state), new Int32Array(3)];
    const stuck = Array.from({ length: 40 }, () => round)
      .flat()
      .some((t) => {
        const canFire = firable.subarray(0, rule.findFirable(marking, firable)).includes(t);
        rule.fire(t, marking.slice(), marking);
        return !canFire;
      });
    expect(stuck || growingPlaces.some((p) => marking[p] < 40), JSON.stringify(transitions)).toBe(false);
    const reads = round.flatMap((t) => [...rule.speed(t).reads, ...(rule.model.transitions[t].guard?.reads ?? [])]);
    reading += Number(reads.some((p) => growingPlaces.includes(p)));
  }
  expect(reading).toBeGreaterThan(30);
});

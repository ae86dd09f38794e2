import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { requireModel, withParameters } from '../../net/compile.ts';
import { initialMarking } from '../../net/model.ts';
import { behaviourOf, surveyOf } from '../../studies/behaviourOf.ts';
import { exp, freshContext, immediate, netOf, queue, solveNet } from '../../testing/nets.ts';
import { randomGspn } from '../../testing/randomNets.ts';
import { FiringRule } from '../firingRule.ts';
import { caveatsOf } from './caveats.ts';
import { statesWhere } from './search.ts';

const check = (net, question = {}, context = freshContext()) => behaviourOf(requireModel(net), question, context);

/** Plain sets and searches, with no components and no packing. Markings are keyed by their text. */
function bruteForce(net, most = Infinity) {
  const rule = new FiringRule(requireModel(net));
  const firable = new Int32Array(net.transitions.length);
  const moves = (key) => {
    const marking = Int32Array.from(key.split(','));
    return [...firable.subarray(0, rule.findFirable(marking, firable))].map((t) => {
      const next = marking.slice();
      rule.fire(t, marking, next);
      return { name: net.transitions[t].name, to: String(next) };
    });
  };
  const reach = (from) => {
    const distance = new Map([[from, 0]]);
    for (const [key, steps] of distance) {
      if (distance.size > most) break;
      for (const { to } of moves(key)) if (!distance.has(to)) distance.set(to, steps + 1);
    }
    return distance;
  };
  const initial = String(initialMarking(rule.model));
  const replay = ({ sequence, length, marking }) => {
    const end = sequence.reduce((key, name) => moves(key).find((move) => move.name === name).to, initial);
    expect([end, sequence.length]).toEqual([String(marking), length]);
    return end;
  };
  const firedFrom = (key) => new Set([...reach(key).keys()].flatMap((from) => moves(from).map(({ name }) => name)));
  return { initial, moves, reach, replay, firedFrom };
}

const anyBoundedNet = fc.tuple(randomGspn, fc.boolean()).map(([net, untimed]) => ({ ...net, untimed }));

test('verdicts agree with brute force, and each witness replays and is a shortest one', async () => {
  const property = fc.asyncProperty(anyBoundedNet, async (net) => {
    const found = await check(net);
    fc.pre(found.markings <= 40);
    const { initial, moves, reach, replay, firedFrom } = bruteForce(net);
    const distance = reach(initial);
    const keys = [...distance.keys()];
    const futures = new Map(keys.map((key) => [key, reach(key)]));
    const fired = new Map(keys.map((key) => [key, firedFrom(key)]));
    const expectWitness = (witness, isBad) => {
      const bad = keys.filter(isBad);
      expect(witness?.length).toBe(distance.get(bad[0]));
      if (witness) expect(bad).toContain(replay(witness));
      return bad.length;
    };
    const dead = expectWitness(found.witnesses.deadlock, (key) => moves(key).length === 0);
    const astray = expectWitness(found.witnesses.notReversible, (key) => !futures.get(key).has(initial));
    const stuck = expectWitness(found.witnesses.notLive, (key) => fired.get(key).size < net.transitions.length);
    for (const [name, { live, fires, witness }] of found.transitions) {
      expect(live).toBe(expectWitness(witness, (key) => !fired.get(key).has(name)) === 0);
      expect(fires).toBe(fired.get(initial).has(name));
    }
    const recurrent = keys.filter((key) => [...futures.get(key).keys()].every((to) => futures.get(to).has(key)));
    const bounds = net.places.map((_, p) => Math.max(...keys.map((key) => Number(key.split(',')[p]))));
    expect([...found.places.values()].map(({ bound }) => bound)).toEqual(bounds);
    expect(found).toMatchObject({
      markings: keys.length,
      edges: keys.flatMap(moves).length,
      bounded: true,
      maxTokens: Math.max(...bounds),
      deadlock: dead > 0,
      deadMarkings: dead,
      live: stuck === 0,
      reversible: astray === 0,
      homeStates: keys.filter((home) => keys.every((key) => futures.get(key).has(home))).length,
      terminalClasses: new Set(recurrent.map((key) => [...futures.get(key).keys()].sort()[0])).size,
    });
    for (const { entry, markings } of found.endings) expect(futures.get(replay(entry)).size).toBe(markings);
  });
  await fc.assert(property, { seed: 4, numRuns: 150 });
});

const arcs = fc.array(fc.tuple(fc.nat(3), fc.constantFrom(1, 1, 2)), { maxLength: 2 });
const side = (list) => list.map(([place, count]) => `${count}*p${place}`).join(' ');
const plainNet = fc
  .tuple(
    fc.array(fc.nat(2), { minLength: 4, maxLength: 4 }),
    fc.array(fc.tuple(arcs, arcs), { minLength: 1, maxLength: 4 }),
  )
  .map(([tokens, flows]) =>
    netOf({
      places: Object.fromEntries(tokens.map((count, p) => [`p${p}`, count])),
      transitions: Object.fromEntries(
        flows.map(([from, to], t) => [`t${t}`, [`${side(from)} -> ${side(to)}`, exp(1)]]),
      ),
    }),
  );

test('what is said of an unbounded net holds in a long search', async () => {
  const property = fc.asyncProperty(plainNet, async (net) => {
    const found = await check(net, { maxStates: 200 });
    fc.pre(found.bounded === false);
    const { initial, moves, reach, replay, firedFrom } = bruteForce(net, 400);
    const keys = [...reach(initial).keys()];
    for (const [p, { bound }] of [...found.places.values()].entries()) {
      const most = Math.max(...keys.map((key) => Number(key.split(',')[p])));
      if (bound === Infinity) expect(most).toBeGreaterThan(2);
      else expect(most).toBe(bound);
    }
    if (found.deadlock) expect(moves(replay(found.witnesses.deadlock))).toEqual([]);
    if (found.deadlock === false) expect(keys.every((key) => moves(key).length > 0)).toBe(true);
    const fired = [initial, keys[7], keys[40]].map(firedFrom);
    for (const [name, { live, fires, witness }] of found.transitions) {
      expect(fires).toBe(fired[0].has(name));
      if (live) expect(fired.every((names) => names.has(name))).toBe(true);
      if (live === false) expect(firedFrom(replay(witness))).not.toContain(name);
    }
    const { sequence, repeated, marking } = found.witnesses.unbounded;
    replay(found.witnesses.unbounded);
    const again = sequence
      .slice(-repeated)
      .reduce((key, name) => moves(key).find((m) => m.name === name).to, String(marking));
    expect(again.split(',').some((tokens, p) => tokens > marking[p])).toBe(true);
  });
  await fc.assert(property, { seed: 5, numRuns: 40 });
});

describe('a partial graph', () => {
  const long = { places: { n: 100_000, on: 1 }, transitions: { count: ['n on -> on', exp(1)] } };

  test('leaves undecided what it does not prove', async () => {
    const found = await check(netOf(long), { maxStates: 10 });
    expect(found).toMatchObject({ markings: null, bounded: null, deadlock: null, live: null, reversible: null });
    expect(found.places.get('n')).toEqual({ bound: null, atLeast: 100_000 });
  });

  test('still proves a near deadlock', async () => {
    const net = netOf({ ...long, transitions: { ...long.transitions, stop: ['on ->', exp(1)] } });
    const found = await check(net, { maxStates: 10 });
    expect(found).toMatchObject({ bounded: null, deadlock: true, live: false, reversible: false, homeStates: 0 });
    expect(found.witnesses.deadlock.sequence).toEqual(['stop']);
  });
});

test('an open queue is unbounded, live and free of deadlock', async () => {
  const found = await check(netOf({ transitions: { arrive: ['-> queue', exp(1)], serve: ['queue ->', exp(2)] } }));
  expect(found).toMatchObject({ bounded: false, deadlock: false, live: true, reversible: null, markings: null });
});

test('liveness is told apart beyond the first 32 transitions', async () => {
  const loops = Array.from({ length: 70 }, (_, t) => [`t${t}`, [t === 31 || t === 66 ? 'a -> b' : 'c -> c', exp(1)]]);
  const { transitions } = await check(netOf({ places: { a: 1, c: 1 }, transitions: Object.fromEntries(loops) }));
  expect([...transitions].filter(([, { live }]) => !live).map(([name]) => name)).toEqual(['t31', 't66']);
});

test('a timeless trap and a fixed delay have verdicts, the delay with a caveat', async () => {
  const start = ['a -> b', { delay: { type: 'deterministic', value: 1 } }];
  const net = netOf({ places: { a: 1 }, transitions: { start, spin: ['b -> b', immediate()] } });
  expect(await check(net)).toMatchObject({ markings: 2, deadlock: false, live: false, homeStates: 1 });
  expect(caveatsOf(requireModel(net))).toEqual([expect.stringContaining('delay of start')]);
});

test('an untimed net ignores priorities, and has no performance', async () => {
  const net = netOf({ places: { a: 1 }, transitions: { now: ['a -> b', immediate()], later: ['a -> c', exp(1)] } });
  const context = freshContext();
  expect((await check(net, {}, context)).markings).toBe(2);
  expect((await check({ ...net, untimed: true }, {}, context)).markings).toBe(3);
  await expect(solveNet({ ...net, untimed: true })).rejects.toThrow('The net is untimed');
});

test('another rate keeps the verdicts, unless it is 0', async () => {
  const context = freshContext();
  const at = (lam) => check(withParameters(queue(1, 2, 3), new Map([['lam', lam]])), {}, context);
  expect(await at(1)).toBe(await at(5));
  expect(await at(0)).toMatchObject({ markings: 1, deadlock: true });
});

test('a search lists the markings that meet a condition, nearest first', async () => {
  const net = queue(1, 2, 5);
  const context = freshContext();
  const { graph } = await surveyOf(requireModel(net), {}, context);
  expect([...(await statesWhere(graph, net, '#queue >= K - 1', context.task))]).toEqual([4, 5]);
  await expect(statesWhere(graph, net, '#quue > 1', context.task)).rejects.toThrow('no place is named quue');
});

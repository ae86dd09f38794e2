import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Task } from '../../task.ts';
import { inhibitionsOf } from '../extensions.ts';
import { namesAt, ptNetOf } from '../ptNet.ts';
import { closure, denseIncidence, forAll, minimalSupports, range, subsets } from '../testing/bruteForce.ts';
import { modelOf, plainNet, randomFreeChoice, randomProcesses, randomPtNet } from '../testing/ptNets.ts';
import { classify } from './classify.ts';

const task = new Task();
const having = (side, p) => range(side.length).filter((t) => side[t].has(p));
const sameInputs = ({ places, pre }, ts) =>
  places.every((_, p) => ts.every((t) => pre[t].get(p) === pre[ts[0]].get(p)));
const both = (ids) => ids.flatMap((id) => [`${id} true`, `${id} false`]);

test('the classes are those of their definitions', async () => {
  const check = async (net) => {
    const { pre, post } = net;
    const places = range(net.places.length);
    const isOrdinary = [...pre, ...post].every((arcs) => [...arcs.values()].every((weight) => weight === 1));
    const isTSystem = places.every((p) => having(pre, p).length === 1 && having(post, p).length === 1);
    const isEqual = places.every((p) => sameInputs(net, having(pre, p)));
    const isShared = (p) => having(pre, p).length > 1;
    const cycles = minimalSupports(pre.map((_, t) => denseIncidence(net).map((row) => row[t])));
    const classes = await classify(net, task);
    const expected = {
      'state-machine': isOrdinary && [...pre, ...post].every((arcs) => arcs.size === 1),
      'marked-graph': isOrdinary && isTSystem,
      'weighted-t-system': isTSystem,
      'free-choice': isOrdinary && pre.every((arcs) => arcs.size === 1 || ![...arcs.keys()].some(isShared)),
      'extended-free-choice': isOrdinary && isEqual,
      'equal-conflict': isEqual,
      'limited-choice': isEqual,
      simple: isOrdinary && pre.every((arcs) => [...arcs.keys()].filter(isShared).length <= 1),
      'mono-t-semiflow':
        classes['structurally-bounded'].holds && cycles.length === 1 && cycles[0].length === pre.length,
    };
    for (const [id, holds] of Object.entries(expected)) expect([id, classes[id].holds]).toEqual([id, holds]);
    for (const { holds, breaches } of Object.values(classes)) expect(breaches.length === 0).toBe(holds);
    return Object.entries(classes).map(([id, { holds }]) => `${id} ${holds}`);
  };
  const ids = Object.keys(await classify(plainNet({}, {}), task));
  await forAll(fc.oneof(randomPtNet, randomFreeChoice), 400, check, both(ids));
});

/** Which of the two definitions hold when exactly these places are taken to be the machines'. */
function judgeSplit(net, inner) {
  const { pre, post, marking } = net;
  const own = (arcs) => [...arcs].filter(([p]) => inner.includes(p));
  if (![...pre, ...post].every((arcs) => own(arcs).length === 1 && own(arcs)[0][1] === 1)) return {};
  const onward = (start) => closure(start, (p) => having(pre, p).map((t) => own(post[t])[0][0]));
  const machineOf = (t) => Math.min(...onward(own(pre[t])[0][0]));
  const machinesOf = (side, b) => new Set(having(side, b).map(machineOf));
  const buffers = range(marking.length).filter((p) => !inner.includes(p));
  const isSound = (p) =>
    having(pre, p).length > 0 &&
    onward(p).every((q) => onward(q).includes(p)) &&
    onward(p).reduce((sum, q) => sum + marking[q], 0) === 1 &&
    sameInputs(net, having(pre, p));
  const dssp =
    inner.every(isSound) && buffers.every((b) => machinesOf(pre, b).size === 1 && having(post, b).length > 0);
  const downstream = (b) => closure(b, (p) => having(pre, p).flatMap((t) => [...post[t].keys()]));
  const isOnCircuit = (b) => having(post, b).some((t) => downstream(b).some((p) => pre[t].has(p)));
  return { dssp, 'open-processes': dssp && buffers.every((b) => machinesOf(post, b).size === 1 && !isOnCircuit(b)) };
}

test('processes are found whenever some split of the places gives them', async () => {
  const ids = ['dssp', 'open-processes'];
  const check = async (net) => {
    const splits = subsets(net.places.length).map((inner) => judgeSplit(net, inner));
    const classes = await classify(net, task);
    return ids.map((id) => {
      const { holds, processes } = classes[id];
      expect([id, holds]).toEqual([id, splits.some((split) => split[id])]);
      if (!holds) return `${id} false`;
      const { machines, buffers } = processes;
      const inner = machines.flatMap(({ places }) => places);
      expect(judgeSplit(net, inner)[id]).toBe(true);
      expect(inner.length + buffers.length).toBe(net.places.length);
      for (const { place, from, to } of buffers) {
        expect(machines[to].transitions).toEqual(expect.arrayContaining(having(net.pre, place)));
        if (id === 'open-processes') expect(from[0]).toBeLessThan(to);
      }
      return `${id} true`;
    });
  };
  await forAll(fc.oneof(randomProcesses, randomFreeChoice), 500, check, both(ids));
});

test('a ring with one job is split into its stations, not read as one machine', async () => {
  const flows = {
    takeA: 'toA idleA -> busyA',
    giveA: 'busyA -> toB idleA',
    takeB: 'toB idleB -> busyB',
    giveB: 'busyB -> toA idleB',
  };
  const net = plainNet({ toA: 1, idleA: 1, idleB: 1 }, flows);
  const { buffers } = (await classify(net, task)).dssp.processes;
  expect(
    namesAt(
      net.places,
      buffers.map(({ place }) => place),
    ),
  ).toEqual(['toA', 'toB']);
});

test('inhibitor arcs make a choice limited, and a miss names its nodes', async () => {
  const judge = async (low2) => {
    const model = modelOf({}, { high: 'cpu q1 -> cpu', low1: 'cpu q2 !q1 -> cpu', low2 });
    return (await classify(ptNetOf(model), task, { inhibitions: inhibitionsOf(model) }))['limited-choice'];
  };
  expect((await judge('cpu q2 !q1 -> cpu')).holds).toBe(true);
  expect((await judge('cpu q2 -> cpu')).breaches[0].nodes).toEqual(['cpu', 'high', 'low1', 'low2', 'q2']);
});

test('a machine may not put tokens into a place of another', async () => {
  const classes = await classify(plainNet({ a: 1, b: 1 }, { feed: 'a -> a b', spin: 'b -> b' }), task);
  expect(classes['open-processes']).toMatchObject({ holds: false, breaches: [{ nodes: ['b'] }] });
  expect(classes.dssp.holds).toBe(false);
});

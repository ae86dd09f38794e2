import { expect, test } from 'vitest';
import { requireModel } from '../../net/compile.ts';
import { generatorOf } from '../../states/views/generator.ts';
import { factsOf } from '../../states/views/stateView.ts';
import { Task } from '../../task.ts';
import { exp, netOf } from '../../testing/nets.ts';
import { Workspace } from '../workspace.ts';
import { solvedStatesOf } from './solvedStates.ts';

/** The tangible states of a machine that works for a mean time of 2, and is then mended. */
async function statesOf(mend, rest = {}) {
  const transitions = { fail: ['up -> down', exp(0.5)], mend: ['down -> up', { delay: mend }] };
  const model = requireModel(netOf({ places: { up: 1 }, transitions, ...rest }));
  const view = await solvedStatesOf(model, {}, { task: new Task(), workspace: new Workspace() });
  const all = Array.from({ length: view.graph.size }, (_, state) => factsOf(view, state));
  return all.filter(({ kind }) => kind === 'tangible');
}
const near = (probability, sojourn) => ({
  probability: expect.closeTo(probability, 10),
  sojourn: expect.closeTo(sojourn, 10),
});

test('the layers of a fixed delay add up to its marking', async () => {
  expect(await statesOf({ type: 'deterministic', value: 3 })).toMatchObject([
    { marking: [1, 0], ...near(0.4, 2) },
    { marking: [0, 1], ...near(0.6, 3) },
  ]);
});

test('each stage is a state', async () => {
  expect(await statesOf({ type: 'erlang', stages: 2, rate: 1 })).toMatchObject([
    { stages: [], ...near(0.5, 2) },
    { stages: [[1, [1]]], ...near(0.25, 1) },
    { stages: [[1, [2]]], ...near(0.25, 1) },
  ]);
});

test('in three phases the token is inside a firing', async () => {
  expect(await statesOf({ type: 'deterministic', value: 3 }, { firing: 'three-phase' })).toMatchObject([
    { marking: [0, 0], firings: [1, 0], ...near(0.4, 2) },
    { marking: [0, 0], firings: [0, 1], ...near(0.6, 3) },
  ]);
});

test('the generator of a three-phase choice is written in its weights', async () => {
  const transitions = { short: ['idle -> idle', exp('mu', { weight: 3 })], long: ['idle -> idle', exp(1)] };
  const net = netOf({ places: { idle: 1 }, transitions, firing: 'three-phase' });
  const model = requireModel({ ...net, parameters: [{ name: 'mu', value: 8 }] });
  const { chain } = await solvedStatesOf(model, {}, { task: new Task(), workspace: new Workspace() });
  expect(generatorOf(chain).rows).toMatchObject([
    [{ value: 2, formula: { operator: '*', left: { value: 0.25 }, right: { name: 'mu' } } }],
    [{ value: 0.75, formula: { value: 0.75 } }],
  ]);
});

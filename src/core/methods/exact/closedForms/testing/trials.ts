// Each trial checks one generated net against an independent answer, and tells what kind of net it was.
import { expect } from 'vitest';
import { requireModel } from '../../../../net/compile.ts';
import { incidenceRank } from '../../../../structure/algebra.ts';
import { openProcesses } from '../../../../structure/classes/processes.ts';
import { ptNetOf } from '../../../../structure/ptNet.ts';
import { Task } from '../../../../task.ts';
import { solveNet } from '../../../../testing/nets.ts';
import { atLeast, cutChain, expectAgreement, outcomeOf } from './agreement.ts';
import { randomOpenProcesses, randomQueue } from './openNets.ts';
import { randomNetwork, randomSynchronised } from './productNets.ts';

/** How many trials of each kind there were. */
export async function tally(trial, seeds, from = 0) {
  const kinds = {};
  for (let seed = from; seed < from + seeds; seed++) {
    const kind = await trial(seed);
    kinds[kind] = (kinds[kind] ?? 0) + 1;
  }
  return kinds;
}

export async function queueTrial(seed) {
  const net = randomQueue(seed);
  const solution = await outcomeOf(net, { method: 'qbd' });
  if (solution.code === 'not-applicable') return `refused: ${solution.message}`;
  const reference = await cutChain(solution.code ? { ...net, measures: [] } : net, ['q'], 140);
  if (solution.code) {
    expect(solution.code, `seed ${seed}`).toBe('not-ergodic');
    expect(atLeast(reference.places.get('q'), 60), `seed ${seed}`).toBeGreaterThan(0.01);
    return 'unstable';
  }
  if (atLeast(reference.places.get('q'), 130) > 1e-14) return 'too heavy to cut';
  expect(
    [...solution.measures.values()].filter(({ reason }) => reason),
    `seed ${seed}`,
  ).toEqual([]);
  expectAgreement(solution, reference, 1e-7, 1e-10, `seed ${seed}:`);
  return 'agrees';
}

export async function networkTrial(seed) {
  const isOpen = seed % 4 === 0;
  const net = randomNetwork(seed, isOpen);
  const solution = await solveNet(net, { method: 'product-form' });
  expect(solution.explanation.productForm.invariants).toHaveLength(isOpen ? 0 : 1);
  expect([...solution.measures.values()].filter(({ reason }) => reason)).toEqual([]);
  // A capacity would block the choices of route, so it is the arrivals that are cut.
  const transitions = net.transitions.map((t) => (t.name === 'arrive' ? { ...t, guard: '#q0 + #q1 < 32' } : t));
  const reference = await solveNet({ ...net, transitions }, { method: 'ctmc' });
  expectAgreement(solution, reference, 1e-7, 1e-8, `seed ${seed}:`);
  return isOpen ? 'open' : 'closed';
}

export async function synchronisedTrial(seed) {
  const net = randomSynchronised(seed);
  const solution = await outcomeOf(net, { method: 'product-form' });
  if (solution.code === 'not-applicable') return 'refused';
  const reference = await solveNet(net, { method: 'ctmc' });
  expectAgreement(solution, reference, 1e-8, 1e-12, `seed ${seed}:`);
  const { invariants, log10Markings } = solution.explanation.productForm;
  expect(Math.round(10 ** log10Markings), `seed ${seed}`).toBe(reference.states);
  return invariants ? 'convolved' : 'listed';
}

export async function processesTrial(seed) {
  const { net, buffers } = randomOpenProcesses(seed);
  const solution = await outcomeOf(net, { method: 'open-processes' });
  // Some rates make it ergodic exactly when one buffer of each consumer fixes, with the machines, all other buffers.
  const ptNet = ptNetOf(requireModel(net));
  const { machines, buffers: links } = (await openProcesses(ptNet, new Task())).processes;
  const freedom = ptNet.places.length - links.length - machines.length + new Set(links.map(({ to }) => to)).size;
  const isTied = (await incidenceRank(ptNet, new Task())) === freedom;
  expect(/No rates/.test(solution.message ?? ''), `seed ${seed}`).toBe(!isTied);
  if (!isTied) return 'never stable';
  if (buffers.length > 2) return 'too large to cut';
  const reference = await cutChain(net, buffers, 24);
  const full = Math.max(...buffers.map((name) => atLeast(reference.places.get(name), 20)));
  if (solution.code) {
    expect([solution.code, full > 0.05], `seed ${seed}`).toEqual(['not-ergodic', true]);
    return 'unstable';
  }
  if (full > 1e-7) return 'too heavy to cut';
  expectAgreement(solution, reference, 1e-5, 1e-7, `seed ${seed}:`);
  return 'agrees';
}

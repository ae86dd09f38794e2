import { requireModel } from '../../../net/compile.ts';
import { freshContext, solveNet } from '../../../testing/nets.ts';
import { generatedDssp, generatedMarkedGraph, generatedSiso } from './generatedNets.ts';

export const GENERATORS = {
  'marked-graph-cut': generatedMarkedGraph,
  'dssp-machines': generatedDssp,
  'dssp-siso': generatedSiso,
};

const MAX_TOKENS = 12;

/**
 * Solves a generated net exactly and by the method. The net has the fewest tokens that give it `leastStates`.
 * Errors are the worst over the nodes: relative for throughputs, and in tokens for mean markings.
 */
export async function trial(method, analysis, seed, leastStates) {
  for (let tokens = 1; ; tokens++) {
    const net = GENERATORS[method](seed, tokens);
    const isLarge = await solveNet(net, { method: 'ctmc', maxStates: leastStates, time: 0 }).then(
      () => false,
      (error) => (error.code === 'limit' ? true : Promise.reject(error)),
    );
    if (!isLarge && tokens < MAX_TOKENS) continue;
    const exact = await solveNet(net, { method: 'ctmc' });
    const approximate = await analysis.run(requireModel(net), {}, freshContext());
    const worst = (kind, errorOf) =>
      Math.max(...Array.from(exact[kind], ([name, { value }]) => errorOf(approximate[kind].get(name).value, value)));
    return {
      error: worst('transitions', (got, wanted) => Math.abs(got / wanted - 1)),
      markingError: worst('places', (got, wanted) => Math.abs(got - wanted)),
      iterations: approximate.explanation[method].iterations.length,
      reduction: exact.states / approximate.states,
    };
  }
}

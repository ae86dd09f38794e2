import fc from 'fast-check';
import { erlang, fixed, hyper, looping } from '../../../testing/delays.ts';
import { randomLiveNet } from '../../../testing/liveNets.ts';
import { solveNet } from '../../../testing/nets.ts';
import { randomGspn } from '../../../testing/randomNets.ts';

export const simulate = (net, question = {}, context = undefined) =>
  solveNet(net, { method: 'simulation', ...question }, context);

/** How far the truth lies from the value, in half-widths of the interval. */
export function distance({ value, lower, upper }, truth) {
  if (value === truth || Math.abs(truth - value) <= 1e-9 * Math.max(1, Math.abs(value))) return 0;
  return truth > value ? (truth - value) / (upper - value) : (value - truth) / (value - lower);
}

const MEASURES = {
  ratio: 'E{#p0 * #p1} / (1 + X{t0})',
  crowded: 'P{#p1 >= 2 || deadlock}',
  reached: 'F{#p1 >= 2}',
  wait: 'T{#p0 == 0}',
};
const PHASES = [erlang(2, 3), erlang(3, 2), hyper([0.3, 0.7], [0.6, 5]), looping()];

/** A random net in which some exponential delays have become these, under the given memory policies. */
const retimed = (delays, most, memories, fields = {}) =>
  fc
    .tuple(
      randomGspn,
      fc.array(
        fc.tuple(fc.nat(), fc.constantFrom(...delays), fc.constantFrom(...memories), fc.constantFrom(1, 2, 'infinite')),
        { minLength: 1, maxLength: most },
      ),
    )
    .map(([net, changes]) => {
      const transitions = [...net.transitions];
      for (const [pick, { delay }, memory, servers] of changes) {
        const t = pick % transitions.length;
        if (transitions[t].delay.type !== 'immediate')
          transitions[t] = { ...transitions[t], delay, memory, servers, ...fields };
      }
      return { ...net, transitions };
    });

/** Under three-phase firing most of the other random nets soon die. */
const liveNets = fc.nat().map((seed) => randomLiveNet(seed, { steps: 2 }));

const MEMORIES = ['enabling', 'age', 'resample'];
/** Kinds of net, each with the exact method that solves it and the question that is asked. */
export const FAMILIES = {
  'exponential and immediate': [randomGspn, { method: 'ctmc' }],
  'phase-type': [retimed(PHASES, 3, MEMORIES), { method: 'ctmc' }],
  'phase-type, at a time': [retimed(PHASES, 3, MEMORIES), { method: 'ctmc', time: 0.9 }],
  'three-phase': [
    fc.oneof(retimed(PHASES, 1, ['enabling']), liveNets).map((net) => ({ ...net, firing: 'three-phase' })),
    { method: 'ctmc' },
  ],
  'one fixed delay': [retimed([fixed(0.4), fixed(1.5)], 1, MEMORIES, { servers: 1 }), { method: 'dspn' }],
};

/** Each result of the net by simulation, with its distance from the exact one; none where there is no exact one. */
export async function compare(plain, question, asked) {
  const net = { ...plain, measures: Object.entries(MEASURES).map(([name, expression]) => ({ name, expression })) };
  const exact = await solveNet(net, { ...question, maxStates: 3000 }).catch(() => undefined);
  if (!exact) return [];
  const simulated = await simulate(net, { time: question.time, ...asked });
  return ['places', 'transitions', 'measures'].flatMap((list) =>
    [...exact[list]].flatMap(([name, truth]) => {
      const found = simulated[list].get(name);
      if (truth.value === undefined || found.value === undefined) return [];
      return [{ name, truth, found, distance: distance(found, truth.value), warnings: simulated.warnings }];
    }),
  );
}

import { ctmc } from './exact/ctmc/ctmc.ts';
import type { Method } from './method.ts';

/** In the order of preference: exact methods, simulation, approximations, then bounds. */
export const methods: Method[] = [
  {
    id: 'ctmc',
    kind: 'exact',
    title: 'Markov chain',
    summary: 'Lists every reachable marking and solves the balance equations of their Markov chain.',
    // Nearly every net needs it first, so it is not worth a request of its own.
    load: async () => ctmc,
  },
  {
    id: 'dspn',
    kind: 'exact',
    title: 'Regenerative process',
    summary: 'Follows the Markov chain that runs during each fixed delay, when only one such delay runs at a time.',
    load: async () => (await import('./exact/dspn/dspn.ts')).dspn,
  },
  {
    id: 'simulation',
    kind: 'simulation',
    title: 'Simulation',
    summary: 'Plays the net many times with random delays, and gives each result with its 95 % interval.',
    load: async () => (await import('./simulation/simulation.ts')).simulation,
  },
  {
    id: 'mean-values',
    kind: 'approximation',
    title: 'Mean values',
    summary: 'Lets each firing come after its mean time, and solves the resulting graph as a semi-Markov process.',
    load: async () => (await import('./approximate/meanValues/meanValues.ts')).meanValues,
  },
  {
    id: 'bounds-semiflow',
    kind: 'bounds',
    title: 'Slowest semiflow',
    summary: 'Bounds throughputs by the slowest P-semiflow alone, and by all the work done in sequence.',
    structural: true,
    load: async () => (await import('./bounds/semiflow.ts')).semiflowBounds,
  },
  {
    id: 'bounds-implicit',
    kind: 'bounds',
    title: 'Implicit places',
    summary: 'Adds places that change no behaviour but reveal a slower P-semiflow.',
    structural: true,
    load: async () => (await import('./bounds/implicit.ts')).implicitBounds,
  },
  {
    id: 'bounds-circuits',
    kind: 'bounds',
    title: 'Multisets of circuits',
    summary: 'Follows the slowest path after each branch of every choice, in a safe free-choice net.',
    structural: true,
    load: async () => (await import('./bounds/circuits/circuits.ts')).circuitsBounds,
  },
  {
    id: 'bounds-queueing',
    kind: 'bounds',
    title: 'Embedded queueing networks',
    summary: 'Solves each P-component alone as a queueing network, by mean value analysis.',
    structural: true,
    load: async () => (await import('./bounds/queueing.ts')).queueingBounds,
  },
  {
    id: 'bounds-reduction',
    kind: 'bounds',
    title: 'Net reduction',
    summary: 'Merges transitions into a simpler net that is no faster, for a better lower bound.',
    structural: true,
    load: async () => (await import('./bounds/reduction/reduction.ts')).reductionBounds,
  },
  {
    id: 'bounds-lp',
    kind: 'bounds',
    title: 'Operational linear program',
    summary: 'Bounds each throughput and mean marking of any net by linear laws that every run obeys.',
    structural: true,
    load: async () => (await import('./bounds/lp/lp.ts')).lpBounds,
  },
];

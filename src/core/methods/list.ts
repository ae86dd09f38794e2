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
];

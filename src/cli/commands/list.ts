import type { Command } from '../command.ts';

/** The first runs when none is named. */
export const commands: Command[] = [
  {
    name: 'open',
    operands: ['[FILE]'],
    summary: 'Serve the editor on this machine',
    flags: ['port', 'no-browser'],
    load: () => import('./open.ts'),
  },
];

import type { Command } from '../command.ts';

/** For every command that reads a file. */
const READING = ['page', 'dialect'] as const;

const SOLVING = ['method', 'time', 'set', 'measure', 'max-states', 'cut', 'seed', 'precision'] as const;

/** The first runs when none is named. */
export const commands: Command[] = [
  {
    name: 'open',
    operands: ['[FILE]'],
    summary: 'Serve the editor on this machine',
    flags: ['port', 'no-browser', ...READING],
    load: () => import('./open.ts'),
  },
  {
    name: 'solve',
    operands: ['FILE'],
    summary: 'Print mean tokens, throughputs and measures',
    flags: [...SOLVING, ...READING],
    load: () => import('./solve.ts'),
  },
  {
    name: 'sweep',
    operands: ['FILE'],
    summary: 'Solve at each value of one or two parameters',
    flags: ['vary', 'csv', ...SOLVING, ...READING],
    load: () => import('./sweep.ts'),
  },
  {
    name: 'sensitivity',
    operands: ['FILE'],
    summary: "Print each measure's derivative by each real parameter",
    flags: [...SOLVING, ...READING],
    load: () => import('./sensitivity.ts'),
  },
  {
    name: 'check',
    operands: ['FILE'],
    summary: 'Print classes, semiflows, bounds, deadlocks and liveness',
    flags: ['untimed', 'set', 'max-states', ...READING],
    load: () => import('./check.ts'),
  },
  {
    name: 'methods',
    operands: ['FILE'],
    summary: 'List every method, whether it applies, and why not',
    flags: ['time', 'set', 'measure', 'max-states', 'cut', ...READING],
    load: () => import('./methods.ts'),
  },
  {
    name: 'convert',
    operands: ['IN', 'OUT'],
    summary: "Write a net, its picture or its states, by OUT's ending",
    flags: ['results', ...SOLVING, ...READING],
    load: () => import('./convert.ts'),
  },
];

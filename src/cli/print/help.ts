import type { Command } from '../command.ts';
import { FLAGS, type FlagName } from '../flags.ts';
import { table } from './table.ts';

export const usageOf = ({ name, operands }: Command) => ['semiflow', name, ...operands].join(' ');

export function generalHelp(commands: Command[]): string {
  return [
    'Semiflow draws and solves stochastic Petri nets.',
    table(commands.map((command) => [`  ${usageOf(command)}`, command.summary])),
    flagTable(Object.keys(FLAGS) as FlagName[]),
    'semiflow alone serves the editor. semiflow COMMAND --help lists the flags of one command.',
  ].join('\n\n');
}

export function commandHelp(command: Command): string {
  return [usageOf(command), `${command.summary}.`, flagTable([...command.flags, 'json'])].join('\n\n');
}

function flagTable(names: FlagName[]): string {
  const rows = names.map((name) => {
    const flag = FLAGS[name];
    return [`  --${name} ${'value' in flag ? flag.value : ''}`, flag.help];
  });
  return table(rows);
}

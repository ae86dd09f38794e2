import { version } from '../../package.json';
import { toFailure } from '../core/errors.ts';
import type { Command, Output, Terminal } from './command.ts';
import { commands } from './commands/list.ts';
import { type FlagName, type Flags, parseCommandLine, UsageError } from './flags.ts';
import { commandHelp, generalHelp, usageOf } from './print/help.ts';
import { toJson } from './print/json.ts';

/** Returns the exit status: 1 when there is no answer, 2 when the command line is wrong. */
export async function runCommandLine(args: string[], terminal: Terminal): Promise<number> {
  const wantsJson = args.includes('--json');
  try {
    const { json, text } = await dispatch(args, terminal);
    terminal.out.write(`${wantsJson ? toJson(json) : printable(text)}\n`);
    return 0;
  } catch (error) {
    const isUsage = error instanceof UsageError;
    const { code, message, nodes, atStateLimit } = toFailure(error);
    const advice = isUsage ? 'See semiflow --help.\n' : atStateLimit ? '--max-states N sets the state limit.\n' : '';
    if (wantsJson) terminal.out.write(`${toJson({ error: { code: isUsage ? 'usage' : code, message, nodes } })}\n`);
    else terminal.err.write(`semiflow: ${printable(message)}\n${advice}`);
    return isUsage ? 2 : 1;
  }
}

async function dispatch(args: string[], terminal: Terminal): Promise<Output> {
  const { values: flags, positionals } = parseCommandLine(args);
  const [name, ...operands] = positionals;
  const command = name === undefined ? commands[0] : commands.find((known) => known.name === name);
  if (flags.version) return { json: { version }, text: version };
  if (flags.help || name === 'help') {
    const text = command && name ? commandHelp(command) : generalHelp(commands);
    return { json: { help: text }, text };
  }
  if (!command) {
    throw new UsageError(`"${name}" is not a command. There are: ${commands.map((known) => known.name).join(', ')}.`);
  }
  requireFit(command, operands, flags);
  return (await command.load()).run({ operands, flags, terminal });
}

function requireFit(command: Command, operands: string[], flags: Flags): void {
  const required = command.operands.filter((operand) => !operand.startsWith('['));
  if (operands.length < required.length) {
    throw new UsageError(`${required[operands.length]} is missing: ${usageOf(command)}.`);
  }
  if (operands.length > command.operands.length) {
    throw new UsageError(`"${operands[command.operands.length]}" is one argument too many: ${usageOf(command)}.`);
  }
  const stray = Object.keys(flags).find((flag) => flag !== 'json' && !command.flags.includes(flag as FlagName));
  if (stray) throw new UsageError(`semiflow ${command.name} does not take --${stray}.`);
}

/** Names come from files, and must not steer the terminal. */
const printable = (text: string) => text.replace(/(?!\n)\p{Cc}/gu, '\uFFFD');

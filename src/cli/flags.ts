import { parseArgs } from 'node:util';

/** The command line itself is wrong. */
export class UsageError extends Error {}

export const FLAGS = {
  method: { type: 'string', value: 'ID', help: 'Use this method, not the best that applies' },
  time: { type: 'string', value: 'T', help: 'Results at time T, not in the long run' },
  set: { type: 'string', multiple: true, value: 'name=value', help: 'Give a parameter another value; repeats' },
  measure: { type: 'string', multiple: true, value: 'name=expression', help: 'Add or replace a measure; repeats' },
  'max-states': { type: 'string', value: 'N', help: 'Explore at most N states' },
  cut: { type: 'string', value: 'a,b', help: 'Decompose the net at these places, not at the proposed cut' },
  seed: { type: 'string', value: 'N', help: 'Simulate with this seed, not 1' },
  precision: { type: 'string', value: 'R', help: 'Simulate until 95 % intervals are within this share, not 0.01' },
  vary: { type: 'string', multiple: true, value: 'name=from:to:step', help: 'Sweep this parameter; once or twice' },
  csv: { type: 'boolean', help: 'Print comma-separated values' },
  results: { type: 'boolean', help: 'Solve the net, and write the results in its picture' },
  untimed: { type: 'boolean', help: 'Ignore delays, weights and priorities' },
  page: { type: 'string', value: 'NAME', help: 'Read this net of a file that has several; a name or a number' },
  dialect: { type: 'string', value: 'prom|pm4py', help: 'Say which tool wrote a stochastic PNML file' },
  port: { type: 'string', value: 'N', help: 'Serve on this port, or the next that is free' },
  'no-browser': { type: 'boolean', help: 'Print the address without opening a browser' },
  json: { type: 'boolean', help: 'Print JSON, errors included' },
  help: { type: 'boolean', short: 'h', help: 'Show this help' },
  version: { type: 'boolean', short: 'v', help: 'Show the version' },
} as const;

export type FlagName = keyof typeof FLAGS;
export type Flags = ReturnType<typeof parseCommandLine>['values'];

export function parseCommandLine(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    // Node's first sentence names the fault; the rest is about its own syntax.
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

/** `what` names the text's place for the message: "--time". */
export function parseNumber(text: string, what: string, wanted = 'a number', fits = (_: number) => true): number {
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
  if (Number.isFinite(value) && fits(value)) return value;
  const hint = /\d,\d/.test(text) ? ' Write numbers without commas, as in 0.5 or 1000.' : '';
  throw new UsageError(`${what} must be ${wanted}, but is "${text}".${hint}`);
}

/** Names with commas between them; `\,` is a comma within a name. */
export function parseNames(text: string, what: string): string[] {
  const names = text.split(/(?<!\\),/).map((name) => name.replaceAll('\\,', ',').trim());
  if (names.every(Boolean)) return names;
  throw new UsageError(`${what} takes names with commas between them, but got "${text}".`);
}

/** Repeated `name=text` flags; a later one wins. */
export function parseAssignments(flag: 'set' | 'measure' | 'vary', flags: Flags): Map<string, string> {
  const pairs = (flags[flag] ?? []).map((text) => {
    const [, name, value] = /^([^=]+)=(?!=)(.+)$/s.exec(text) ?? [];
    if (!name?.trim()) throw new UsageError(`--${flag} takes ${FLAGS[flag].value}, but got "${text}".`);
    return [name.trim(), value] as const;
  });
  return new Map(pairs);
}

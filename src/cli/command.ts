import type { FlagName, Flags } from './flags.ts';

export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export interface Terminal {
  out: Stream;
  err: Stream;
}

/** What a command prints: `json` with `--json`, and `text` without. */
export interface Output {
  json: unknown;
  text: string;
}

export interface Invocation {
  operands: string[];
  flags: Flags;
  terminal: Terminal;
}

export interface Command {
  name: string;
  /** As the help shows them; optional ones are in brackets. */
  operands: string[];
  summary: string;
  flags: FlagName[];
  /** A command's code loads only when it runs, which keeps start-up short. */
  load(): Promise<{ run(invocation: Invocation): Promise<Output> }>;
}

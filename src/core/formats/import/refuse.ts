import { SemiflowError } from '../../errors.ts';

/** A part of a file. */
export interface Located {
  readonly line: number;
}

export function refuse(at: Located, reason: string, code: 'invalid-file' | 'unsupported' = 'invalid-file'): never {
  throw new SemiflowError(code, `Line ${at.line}: ${reason}.`);
}

export function refuseColour(at: Located, evidence: string): never {
  return refuse(at, `this is a coloured net (${evidence}), and Semiflow's tokens have no colour`, 'unsupported');
}

/** Text from a file, short enough for a message. */
export const excerpt = (text: string) => `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;

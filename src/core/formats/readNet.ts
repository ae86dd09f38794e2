import { SemiflowError } from '../errors.ts';
import type { OpenedNet } from '../net/restore.ts';
import { decodeText } from './decodeText.ts';
import { readNative } from './native.ts';

/** Far above any net that can be drawn or solved. */
const MAX_MEGABYTES = 100;

/** Refuses a file before it is loaded. */
export function requireReadableSize(bytes: number): void {
  const megabytes = Math.ceil(bytes / 1e6);
  if (megabytes <= MAX_MEGABYTES) return;
  throw new SemiflowError('invalid-file', `The file has ${megabytes} MB, and a net may have ${MAX_MEGABYTES} MB.`);
}

/** The one door for a file of any format. Throws `invalid-file` with the cause and its place. */
export function readNet(content: Uint8Array | string): OpenedNet {
  const { text, notices } = typeof content === 'string' ? { text: content, notices: [] } : decodeText(content);
  try {
    const opened = readNative(text);
    return { net: opened.net, notices: [...notices, ...opened.notices] };
  } catch (error) {
    throw error instanceof SemiflowError ? withNotices(error, notices) : error;
  }
}

/** What was guessed or ignored on the way in may be the true cause of a refusal. */
export function withNotices({ code, message, nodes }: SemiflowError, notices: string[]): SemiflowError {
  return new SemiflowError(code, [message, ...notices].join('\n'), nodes);
}

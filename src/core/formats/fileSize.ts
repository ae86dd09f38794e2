import { SemiflowError } from '../errors.ts';

/** Far above any net that can be drawn or solved. */
const MAX_MEGABYTES = 100;

/** Refuses a file before it is loaded. */
export function requireReadableSize(bytes: number): void {
  const megabytes = Math.ceil(bytes / 1e6);
  if (megabytes <= MAX_MEGABYTES) return;
  throw new SemiflowError('invalid-file', `The file has ${megabytes} MB, and a net may have ${MAX_MEGABYTES} MB.`);
}

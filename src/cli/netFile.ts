import { readFileSync, statSync } from 'node:fs';
import { SemiflowError } from '../core/errors.ts';
import { readNet, requireReadableSize } from '../core/formats/readNet.ts';
import type { OpenedNet } from '../core/net/restore.ts';

const CAUSES = new Map([
  ['ENOENT', 'There is no such file.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'You may not read this file.'],
]);

export function readNetFile(path: string): OpenedNet {
  try {
    requireReadableSize(statSync(path).size);
    return readNet(readFileSync(path));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const kind = error instanceof SemiflowError ? error.code : 'invalid-file';
    throw new SemiflowError(kind, `${path}: ${CAUSES.get(code) ?? message}`);
  }
}

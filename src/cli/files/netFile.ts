import { existsSync, readFileSync, statSync } from 'node:fs';
import { SemiflowError } from '../../core/errors.ts';
import { requireReadableSize } from '../../core/formats/fileSize.ts';
import { DIALECTS } from '../../core/formats/import/choices.ts';
import { readNet } from '../../core/formats/readNet.ts';
import type { OpenedNet } from '../../core/net/restore.ts';
import { listNames } from '../../core/text.ts';
import { type Flags, UsageError } from '../flags.ts';

const CAUSES = new Map([
  ['ENOENT', 'There is no such file.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'You may not read this file.'],
]);

export const withEnding = (path: string, ending: string) => path.replace(/(\.[^./\\]*)?$/, ending);

/** The .def file beside a GreatSPN .net. */
export function definitionsOf(path: string): string | undefined {
  return /\.net$/i.test(path) ? ['.def', '.DEF'].map((ending) => withEnding(path, ending)).find(existsSync) : undefined;
}

function load(path: string): Uint8Array {
  requireReadableSize(statSync(path).size);
  return readFileSync(path);
}

/** `notices` is the whole import report, with what changes behaviour first. */
export function readNetFile(path: string, { page, dialect: wanted }: Flags): OpenedNet {
  const dialect = DIALECTS.find((known) => known === wanted?.toLowerCase());
  if (wanted !== undefined && !dialect) throw new UsageError(`--dialect must be prom or pm4py, but is "${wanted}".`);
  try {
    const definitions = definitionsOf(path);
    const read = readNet(load(path), { page, dialect, definitions: definitions ? load(definitions) : undefined });
    const notices = [...read.losses, ...read.notices];
    if (read.pages.length > 1 && page === undefined) {
      notices.unshift(`Read the page ${read.page}. --page chooses among ${listNames(read.pages, 30)}.`);
    }
    if (read.dialect && !dialect) notices.push('--dialect prom or --dialect pm4py says which tool wrote the file.');
    return { net: read.net, notices };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const kind = error instanceof SemiflowError ? error.code : 'invalid-file';
    throw new SemiflowError(kind, `${path}: ${CAUSES.get(code) ?? message}`);
  }
}

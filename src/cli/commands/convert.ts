import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { SemiflowError } from '../../core/errors.ts';
import { exportNet } from '../../core/exportNet.ts';
import { writerFor, writers } from '../../core/formats/writers.ts';
import { listNames } from '../../core/text.ts';
import type { Invocation, Output } from '../command.ts';
import { UsageError } from '../flags.ts';
import { loadNet } from '../model.ts';
import { withEnding } from '../netFile.ts';
import { warningLines } from '../solutionText.ts';

const CAUSES = new Map([
  ['ENOENT', 'Its folder does not exist.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'You may not write this file.'],
]);

export async function run({ operands: [input, output], flags }: Invocation): Promise<Output> {
  const writer = writerFor(output);
  if (!writer) {
    const known = writers.map(({ endings, title }) => `${endings.join(' or ')} (${title})`);
    throw new UsageError(`The ending of "${output}" names no format. There are ${listNames(known, Infinity)}.`);
  }
  if (resolve(input) === resolve(output)) throw new UsageError(`"${output}" is the input too. Name another file.`);
  const { net, notices } = loadNet(input, flags);
  const { content, companion, losses, notes } = await exportNet(net, writer);
  const files = new Map([[output, content]]);
  if (companion) files.set(withEnding(output, companion.ending), companion.content);
  for (const [path, data] of files) save(path, data);
  const [written, warnings] = [[...files.keys()], [...notices, ...losses, ...notes]];
  return {
    json: { files: written, warnings },
    text: [`Wrote ${listNames(written)}.`, ...warningLines(warnings)].join('\n'),
  };
}

function save(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new SemiflowError('invalid-file', `${path}: ${CAUSES.get(code) ?? message}`);
  }
}

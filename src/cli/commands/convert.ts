import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { SemiflowError } from '../../core/errors.ts';
import { type Writer, writerFor, writers } from '../../core/formats/writers.ts';
import type { Context } from '../../core/methods/method.ts';
import { solve } from '../../core/methods/solve.ts';
import { placeNodes } from '../../core/net/layout/placeNodes.ts';
import type { Net } from '../../core/net/schema.ts';
import { exportNet } from '../../core/output/exportNet.ts';
import { listNames } from '../../core/text.ts';
import type { Invocation, Output } from '../command.ts';
import { withEnding } from '../files/netFile.ts';
import { type Flags, UsageError } from '../flags.ts';
import { loadModel, loadNet } from '../model.ts';
import { warningLines } from '../print/solutionText.ts';
import { withProgress } from '../progress.ts';
import { questionOf } from '../question.ts';

const CAUSES = new Map([
  ['ENOENT', 'Its folder does not exist.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'You may not write this file.'],
]);

const FOR_RESULTS = ['method', 'time', 'cut', 'seed', 'precision'] as const;

export async function run({ operands: [input, output], flags, terminal }: Invocation): Promise<Output> {
  const writer = writerFor(output);
  if (!writer) {
    const known = writers.map(({ endings, title }) => `${endings.join(' or ')} (${title})`);
    throw new UsageError(`The ending of "${output}" names no format. There are ${listNames(known, Infinity)}.`);
  }
  if (resolve(input) === resolve(output)) throw new UsageError(`"${output}" is the input too. Name another file.`);
  const stray = FOR_RESULTS.find((flag) => flags[flag] !== undefined);
  if (stray && !flags.results) throw new UsageError(`--${stray} goes with --results.`);
  if (flags.results && !writer.picture) throw new UsageError(`--results goes with a picture, not with "${output}".`);
  const { content, companion, warnings } = await withProgress(terminal.err, (context) =>
    convert(input, writer, flags, context),
  );
  const files = new Map([[output, content]]);
  if (companion) files.set(withEnding(output, companion.ending), companion.content);
  for (const [path, data] of files) save(path, data);
  const written = [...files.keys()];
  return {
    json: { files: written, warnings },
    text: [`Wrote ${listNames(written)}.`, ...warningLines(warnings)].join('\n'),
  };
}

const layOut = async (net: Net) => (await import('../files/layOut.ts')).layOutHere(net);

async function convert(file: string, writer: Writer, flags: Flags, context: Context) {
  const question = { ...questionOf(flags), method: flags.method };
  const loaded = flags.results ? loadModel(file, flags) : undefined;
  const { net, notices } = loaded ? { net: loaded.model.net, notices: loaded.warnings } : loadNet(file, flags);
  const solution = loaded && (await solve(loaded.model, question, context));
  const drawn = writer.picture ? await placeNodes(net, layOut) : net;
  const { losses, notes, ...written } = await exportNet(drawn, writer, { solution, question }, context);
  const warnings = [...notices, ...(solution?.warnings ?? []), ...losses, ...notes];
  if (writer.picture !== 'raster') return { ...written, warnings };
  const raster = await (await import('../files/png.ts')).pngOf(String(written.content));
  return { ...written, content: raster.png, warnings: [...warnings, ...raster.warnings] };
}

function save(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new SemiflowError('invalid-file', `${path}: ${CAUSES.get(code) ?? message}`);
  }
}

import { withNotices } from '../core/formats/readNet.ts';
import { compileNet, problemsError, withParameters } from '../core/net/compile.ts';
import type { Model } from '../core/net/model.ts';
import type { OpenedNet } from '../core/net/restore.ts';
import type { Net } from '../core/net/schema.ts';
import { readNetFile } from './files/netFile.ts';
import { type Flags, parseAssignments, parseNumber } from './flags.ts';

/** Values by parameter, and expressions by measure. */
interface Changes {
  set?: Map<string, number>;
  measures?: Map<string, string>;
}

export interface Loaded {
  model: Model;
  warnings: string[];
}

function changesOf(flags: Flags): Changes {
  const set = new Map<string, number>();
  for (const [name, text] of parseAssignments('set', flags)) set.set(name, parseNumber(text, `--set ${name}`));
  return { set, measures: parseAssignments('measure', flags) };
}

function changedNet(net: Net, { set = new Map(), measures: asked = new Map() }: Changes): Net {
  const expressions = new Map([...net.measures.map(({ name, expression }) => [name, expression] as const), ...asked]);
  const measures = [...expressions].map(([name, expression]) => ({ name, expression }));
  return { ...withParameters(net, set), measures };
}

/** A faulty measure is an error only if it is among the changes. */
export function changedModel({ net, notices }: OpenedNet, changes: Changes): Loaded {
  const { model, problems } = compileNet(changedNet(net, changes));
  if (!model || problems.some(({ subject }) => changes.measures?.has(subject.key))) {
    throw withNotices(problemsError(problems), notices);
  }
  return { model, warnings: [...notices, ...problems.map((problem) => problem.message)] };
}

/** The file's net with `--set` and `--measure` applied. */
export function loadNet(file: string, flags: Flags): OpenedNet {
  const changes = changesOf(flags);
  const { net, notices } = readNetFile(file, flags);
  return { net: changedNet(net, changes), notices };
}

export function loadModel(file: string, flags: Flags): Loaded {
  const changes = changesOf(flags);
  return changedModel(readNetFile(file, flags), changes);
}

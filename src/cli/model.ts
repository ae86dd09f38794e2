import { withNotices } from '../core/formats/readNet.ts';
import type { Context, Question } from '../core/methods/method.ts';
import { Workspace } from '../core/methods/workspace.ts';
import { compileNet, problemsError, withParameters } from '../core/net/compile.ts';
import type { Model } from '../core/net/model.ts';
import type { OpenedNet } from '../core/net/restore.ts';
import type { Net } from '../core/net/schema.ts';
import { type Progress, Task } from '../core/task.ts';
import type { Stream } from './command.ts';
import { ThreadFarm } from './farm/threadFarm.ts';
import { readNetFile } from './files/netFile.ts';
import { type Flags, parseAssignments, parseNames, parseNumber } from './flags.ts';

const PROGRESS_INTERVAL_MS = 150;
const CLEAR_LINE = '\r\x1b[K';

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

export function questionOf({ time, 'max-states': maxStates, cut, seed, precision }: Flags): Question {
  const question: Question = {};
  if (time !== undefined) question.time = parseNumber(time, '--time', 'a number, 0 or more', (t) => t >= 0);
  if (maxStates !== undefined) {
    const isCount = (count: number) => Number.isInteger(count) && count > 0;
    question.maxStates = parseNumber(maxStates, '--max-states', 'a whole number above 0', isCount);
  }
  if (cut !== undefined) question.cut = parseNames(cut, '--cut');
  if (seed !== undefined) question.seed = parseNumber(seed, '--seed', 'a whole number', Number.isSafeInteger);
  if (precision !== undefined) {
    const wanted = 'a share between 0 and 1, such as 0.01 for 1 %';
    question.precision = parseNumber(precision, '--precision', wanted, (share) => share > 0 && share < 1);
  }
  return question;
}

/** Runs an analysis; on a terminal, with a line of progress that is gone afterwards. */
export async function withProgress<Result>(stream: Stream, work: (context: Context) => Promise<Result>) {
  let due = Date.now() + PROGRESS_INTERVAL_MS;
  const onProgress = ({ stage, detail, fraction }: Progress) => {
    if (Date.now() < due) return;
    due = Date.now() + PROGRESS_INTERVAL_MS;
    const line = [stage, detail, fraction && `${Math.floor(100 * fraction)} %`].filter(Boolean).join(' · ');
    stream.write(CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1));
  };
  const farm = new ThreadFarm();
  const task = new Task({ breathe: () => farm.listen(), ...(stream.isTTY && { onProgress }) });
  try {
    return await work({ task, workspace: new Workspace(), farm });
  } finally {
    farm.close();
    if (stream.isTTY) stream.write(CLEAR_LINE);
  }
}

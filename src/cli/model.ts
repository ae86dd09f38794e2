import { withNotices } from '../core/formats/readNet.ts';
import type { Context, Question } from '../core/methods/method.ts';
import { Workspace } from '../core/methods/workspace.ts';
import { compileNet, problemsError, withParameters } from '../core/net/compile.ts';
import type { Model } from '../core/net/model.ts';
import { type Progress, Task } from '../core/task.ts';
import type { Stream } from './command.ts';
import { type Flags, parseAssignments, parseNumber } from './flags.ts';
import { readNetFile } from './netFile.ts';

const PROGRESS_INTERVAL_MS = 150;
const CLEAR_LINE = '\r\x1b[K';

/** The file's net with `--set` and `--measure` applied. A faulty measure is an error only if a flag asked for it. */
export function loadModel(file: string, flags: Flags): { model: Model; warnings: string[] } {
  const values = new Map<string, number>();
  for (const [name, text] of parseAssignments('set', flags)) values.set(name, parseNumber(text, `--set ${name}`));
  const asked = parseAssignments('measure', flags);
  const { net, notices } = readNetFile(file);
  const expressions = new Map([...net.measures.map(({ name, expression }) => [name, expression] as const), ...asked]);
  const measures = [...expressions].map(([name, expression]) => ({ name, expression }));
  const { model, problems } = compileNet({ ...withParameters(net, values), measures });
  if (!model || problems.some(({ subject }) => asked.has(subject.key))) {
    throw withNotices(problemsError(problems), notices);
  }
  return { model, warnings: [...notices, ...problems.map((problem) => problem.message)] };
}

export function questionOf({ time, 'max-states': maxStates }: Flags): Question {
  const question: Question = {};
  if (time !== undefined) question.time = parseNumber(time, '--time', 'a number, 0 or more', (t) => t >= 0);
  if (maxStates !== undefined) {
    const isCount = (count: number) => Number.isInteger(count) && count > 0;
    question.maxStates = parseNumber(maxStates, '--max-states', 'a whole number above 0', isCount);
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
  try {
    return await work({ task: new Task(stream.isTTY ? { onProgress } : {}), workspace: new Workspace() });
  } finally {
    if (stream.isTTY) stream.write(CLEAR_LINE);
  }
}

import type { Context } from '../core/methods/method.ts';
import { Workspace } from '../core/methods/workspace.ts';
import { type Progress, Task } from '../core/task.ts';
import type { Stream } from './command.ts';
import { ThreadFarm } from './farm/threadFarm.ts';

const PROGRESS_INTERVAL_MS = 150;
const CLEAR_LINE = '\r\x1b[K';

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

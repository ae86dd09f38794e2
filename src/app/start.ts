import { recoverJournals, startAutosave } from './storage/autosave.ts';
import { openServedFile } from './storage/files.ts';
import { startFollowing } from './storage/follow.ts';
import { resume } from './storage/library.ts';
import { startAnalysis } from './workers/analysis.ts';

/** Starts analysis and saving, and opens the first net. */
export async function startApp(): Promise<void> {
  startAnalysis();
  startAutosave();
  await recoverJournals();
  if (!(await openServedFile())) await resume();
  startFollowing();
}

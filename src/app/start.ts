import { openDraft, recoverJournals, startAutosave } from './storage/autosave.ts';
import { openServedFile } from './storage/files.ts';
import { follow, resume } from './storage/library.ts';
import { onChangeElsewhere } from './storage/tabs.ts';
import { startAnalysis } from './workers/analysis.ts';

/** Starts analysis and saving, and opens the first net. */
export async function startApp(): Promise<void> {
  startAnalysis();
  startAutosave();
  await recoverJournals();
  if (!(await openServedFile())) await resume();
  onChangeElsewhere((id) => id === openDraft()?.id && follow());
  // A tab in the background may be frozen, and hear nothing.
  document.addEventListener('visibilitychange', () => document.hidden || follow());
}

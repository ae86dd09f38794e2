import { recoverJournals, startAutosave } from './storage/autosave.ts';
import { openServedFile } from './storage/files.ts';
import { startFollowing } from './storage/follow.ts';
import { resume } from './storage/library.ts';
import { useResults } from './store/results.ts';
import { startAnalysis } from './workers/analysis.ts';

/** Time for the first numbers to be painted. */
const PAINT_MS = 100;

/** Starts analysis and saving, and opens the first net. */
export async function startApp(): Promise<void> {
  startAnalysis();
  startStructuralMethodsLater();
  startAutosave();
  await recoverJournals();
  if (!(await openServedFile())) await resume();
  startFollowing();
}

/** Their code is fetched when the first numbers have shown, or the solver has reported that they will take long. */
function startStructuralMethodsLater(): void {
  const unsubscribe = useResults.subscribe(({ solution, failure, progress }) => {
    if (!solution && !failure && !progress?.detail) return;
    unsubscribe();
    const start = async () => (await import('./workers/trials/structuralTrials.ts')).startStructuralTrials();
    setTimeout(() => start().catch(startStructuralMethodsLater), PAINT_MS);
  });
}

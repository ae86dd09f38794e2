import { useDocument } from '../store/document.ts';
import { titleOf } from '../store/nets.ts';
import { notify } from '../store/notices.ts';
import { addDraft, adopt, openDraft, showDraft, unsaved } from './autosave.ts';
import { loadNet, storedRevision } from './database.ts';
import { openAnother } from './library.ts';
import { onChangeElsewhere } from './otherTabs.ts';

/** Shows what other tabs do to the open net. */
export function startFollowing(): void {
  let queue = Promise.resolve();
  const check = () => {
    queue = queue.then(catchUp);
  };
  onChangeElsewhere((id) => id === openDraft()?.id && check());
  // News is put off during a gesture, and a frozen tab hears none.
  useDocument.subscribe((now, before) => before.beforeGesture && !now.beforeGesture && check());
  document.addEventListener('visibilitychange', check);
  check();
}

/** A tab with edits of its own pending does nothing here: saving them keeps both versions. */
async function catchUp(): Promise<void> {
  const draft = openDraft();
  if (!draft) return;
  const { revision, net: shown } = draft;
  const isIdle = () =>
    draft === openDraft() && draft.net === shown && !unsaved.has(draft) && !useDocument.getState().beforeGesture;
  if (!isIdle() || (await storedRevision(draft.id).catch(() => revision)) === revision) return;
  const stored = await loadNet(draft.id).catch(() => null);
  if (stored === null || !isIdle()) return;
  if (!stored) {
    const restore = { label: 'Restore', run: () => showDraft(addDraft(shown)) };
    notify({ tone: 'warning', title: `“${titleOf(shown)}” was deleted in another tab`, action: restore });
    await openAnother();
  } else if (stored.net && stored.revision !== revision) adopt(draft, stored);
}

import { writeNative } from '../../core/formats/native.ts';
import { emptyNet, type Net } from '../../core/net/schema.ts';
import { firstExample } from '../../examples/list.ts';
import { download, RESCUED_FILE } from '../files/download.ts';
import { titleOf } from '../store/nets.ts';
import { notify } from '../store/notices.ts';
import { setGuide } from '../teaching/guide/openGuide.ts';
import { addDraft, flush, openDraft, showDraft, unsaved, unsavedDraft } from './autosave.ts';
import { loadNets, removeNet, type StoredNet } from './database.ts';
import { announceChange } from './otherTabs.ts';
import { recallOpen } from './webStorage.ts';

/** The user's nets, newest first, with those that could not be stored. */
export async function listNets(): Promise<StoredNet[]> {
  await flush();
  const stored = await loadNets().catch(() => []);
  const drafts = [...unsaved].map((draft) => ({ ...draft, text: writeNative(draft.net), modified: Date.now() }));
  const nets = new Map<string, StoredNet>([...stored, ...drafts].map((entry) => [entry.id, entry]));
  return [...nets.values()].sort((a, b) => b.modified - a.modified);
}

export function openStored({ id, revision, net }: StoredNet): void {
  if (net && id !== openDraft()?.id) showDraft(unsavedDraft(id) ?? { id, revision, net });
}

/** Opens a net from outside. One that is in the list already, unchanged, is not added again. */
export async function openNet(net: Net): Promise<void> {
  const text = writeNative(net);
  const twin = (await listNets()).find((entry) => entry.text === text);
  if (twin) openStored(twin);
  else showDraft(addDraft(net));
}

export function openNewNet(): void {
  const net = emptyNet();
  const shown = openDraft()?.net;
  if (!shown || writeNative(shown) !== writeNative(net)) showDraft(addDraft(net));
}

export function duplicateNet(net: Net): void {
  showDraft(addDraft({ ...net, name: `${titleOf(net)} (copy)` }));
}

/** Returns the way to undo it. */
export async function deleteNet({ id, revision, net }: StoredNet): Promise<() => void> {
  await flush();
  const draft = unsavedDraft(id);
  if (draft) unsaved.delete(draft);
  const putBack = await removeNet(id).catch((error) => {
    if (!draft) throw error;
  });
  announceChange(id);
  const wasOpen = id === openDraft()?.id;
  if (wasOpen) await openAnother();
  // The room that came free may be enough for what did not fit.
  flush();
  return () => {
    if (!net) return void putBack?.().then(() => announceChange(id));
    const restored = addDraft(net, { id, revision });
    if (wasOpen) showDraft(restored);
  };
}

export async function openAnother(): Promise<void> {
  const newest = (await listNets()).find((entry) => entry.net);
  if (newest) openStored(newest);
  else showDraft(addDraft(emptyNet()));
}

/** Opens the net that the user had last, or on a first visit the example. */
export async function resume(): Promise<void> {
  const nets = await listNets();
  const id = recallOpen();
  const last = nets.find((entry) => entry.id === id) ?? nets.at(0);
  if (last && !last.net) {
    notify({
      tone: 'error',
      title: 'Your last net could not be read',
      detail: `${last.fault} It is kept in My nets.`,
      action: { label: 'Save as a file', run: () => download(RESCUED_FILE, last.text) },
    });
  }
  const readable = last?.net ? last : nets.find((entry) => entry.net);
  if (readable) return openStored(readable);
  showDraft(addDraft(firstExample()));
  setGuide({ kind: 'welcome' });
}

import { readNative, writeNative } from '../../core/formats/native.ts';
import type { Net } from '../../core/net/schema.ts';
import { edit, showNet, useDocument } from '../store/document.ts';
import { titleOf, useNets } from '../store/nets.ts';
import { notify } from '../store/notices.ts';
import { type Change, newId, storeNet } from './database.ts';
import { announceChange } from './otherTabs.ts';
import { eraseJournal, readJournals, rememberOpen, writeJournal } from './webStorage.ts';

/** A drag changes the net on every frame; any other edit is written at once. */
const GESTURE_DELAY_MS = 400;

/** This page's copy of a net. `revision` is the stored one that it descends from, or 0. */
interface Draft {
  id: string;
  revision: number;
  net: Net;
}

const writer = newId();
/** Drafts that the database lacks. They stay here when it fails, so opening another net loses nothing. */
export const unsaved = new Set<Draft>();
let open: Draft | undefined;
let writing: Promise<void> | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let hasEdits = false;

export const openDraft = () => open;
export const unsavedDraft = (id: string) => [...unsaved].find((draft) => draft.id === id);

export function showDraft(draft: Draft): void {
  open = draft;
  markOpen(draft.id);
  showNet(draft.net);
}

function markOpen(openId: string): void {
  rememberOpen(openId);
  useNets.setState({ openId });
}

export function addDraft(net: Net, { id, revision } = { id: newId(), revision: 0 }): Draft {
  const draft = { id, revision, net };
  unsaved.add(draft);
  flush();
  return draft;
}

/** Takes over what another tab stored for the open net, as an edit that can be undone. */
export function adopt(draft: Draft, { net, revision }: Omit<Draft, 'id'>): void {
  open = undefined;
  edit((document) => Object.assign(document, net));
  open = Object.assign(draft, { revision, net: useDocument.getState().net });
}

/** Writes all that is unsaved. Never rejects: a failure shows as `trouble`. */
export async function flush(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  if (unsaved.size) writing ??= writeAll();
  if (writing) await writing;
  else useNets.setState({ saving: false, trouble: undefined });
}

async function writeAll(): Promise<void> {
  useNets.setState({ saving: true });
  let trouble: 'full' | 'forbidden' | undefined;
  const fail = (error: Error) => {
    trouble = error.name === 'QuotaExceededError' ? 'full' : 'forbidden';
  };
  do {
    for (const draft of [...unsaved]) await write(draft).catch(fail);
  } while (unsaved.size && !timer && !trouble);
  writing = undefined;
  useNets.setState({ saving: timer !== undefined, trouble });
}

const toChange = ({ id, revision, net }: Draft): Change => ({ id, text: writeNative(net), writer, base: revision });

async function write(draft: Draft): Promise<void> {
  const { net } = draft;
  const revision = await storeNet(toChange(draft));
  if (draft.net === net) eraseJournal({ writer, id: draft.id });
  if (revision === undefined) return keepApart(draft);
  draft.revision = revision;
  if (draft.net === net) unsaved.delete(draft);
  announceChange(draft.id);
}

/** Two tabs edited the same revision: the later one goes on as a net of its own. */
function keepApart(draft: Draft): void {
  const title = titleOf(draft.net);
  const name = `${title} (other version)`;
  Object.assign(draft, { id: newId(), revision: 0, net: { ...draft.net, name } });
  if (draft === open) {
    markOpen(draft.id);
    edit((net) => Object.assign(net, { name }));
  }
  notify({
    tone: 'warning',
    title: 'Two tabs changed this net at once',
    detail: `Both versions are kept: “${title}” and “${name}”.`,
    action: { label: 'My nets', run: () => useNets.setState({ isListOpen: true }) },
  });
}

/** Stores what closed pages left unsaved. A journal that cannot be read is left for a release that can. */
export async function recoverJournals(): Promise<void> {
  for (const change of readJournals()) await recover(change).catch(() => {});
}

async function recover(change: Change): Promise<void> {
  const { id, text, base } = change;
  const { net } = readNative(text);
  if (await storeNet(change).catch(() => undefined)) announceChange(id);
  else {
    // It met a newer revision or a failing database; as a draft it is dealt with like any other edit.
    const draft = addDraft(net, unsavedDraft(id) ? undefined : { id, revision: base });
    await flush();
    if (unsaved.has(draft)) writeJournal(toChange(draft));
  }
  eraseJournal(change);
}

export function startAutosave(): void {
  useDocument.subscribe(({ net, beforeGesture }) => {
    if (open && open.net !== net) {
      open.net = net;
      unsaved.add(open);
      hasEdits = true;
    }
    if (!unsaved.size) return;
    if (!beforeGesture) return void flush();
    timer ??= setTimeout(flush, GESTURE_DELAY_MS);
    if (!useNets.getState().saving) useNets.setState({ saving: true });
  });
  addEventListener('pagehide', () => {
    for (const draft of unsaved) writeJournal(toChange(draft));
  });
  addEventListener('beforeunload', (event) => {
    if (hasEdits && useNets.getState().trouble) event.preventDefault();
  });
}

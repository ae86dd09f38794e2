import { toFailure } from '../../core/errors.ts';
import { readNative, writeNative } from '../../core/formats/native.ts';
import { copyFragment, pasteFragment } from '../../core/net/edits/fragment.ts';
import { type ItemList, removeItems } from '../../core/net/edits/items.ts';
import { allNodes } from '../../core/net/edits/nodes.ts';
import { centreOf } from '../../core/net/geometry/outline.ts';
import { boundsOf, centreOfBox, contains, GRID, minus, plus } from '../../core/net/geometry/plane.ts';
import { nodeNear } from '../../core/net/geometry/scene.ts';
import type { Net, Point } from '../../core/net/schema.ts';
import { openFile, openFiles } from '../files/openFiles.ts';
import { currentNet, edit } from '../store/document.ts';
import { notify } from '../store/notices.ts';
import { select, useSelection } from '../store/selection.ts';
import { snapped } from '../store/view.ts';
import { withLayout } from './layout/withLayout.ts';
import { currentScene } from './scene.ts';
import { pointerPosition } from './tools/pointer.ts';
import { reveal, visibleArea } from './viewport.ts';

const STEP_ASIDE = { x: 2 * GRID, y: 2 * GRID };

export function canCopy(): boolean {
  const { nodes, notes } = useSelection.getState();
  return nodes.size + notes.size > 0;
}

const selectedFragment = () => copyFragment(currentNet(), useSelection.getState());

export function removeSelection(): void {
  const selection = useSelection.getState();
  select();
  edit((draft) => removeItems(draft, selection));
}

/** Puts the fragment's middle at `at`; without it, beside where it was, or else in view. */
function insert(fragment: Net, at?: Point): void {
  const spots = [...allNodes(fragment).map(centreOf), ...fragment.notes];
  if (!spots.length) return;
  const middle = centreOfBox(boundsOf(spots));
  const aim = at ?? (contains(visibleArea(), middle) ? plus(middle, STEP_ASIDE) : centreOfBox(visibleArea()));
  let offset = snapped(minus(aim, middle));
  while (nodeNear(currentScene(), plus(spots[0], offset))) offset = plus(offset, STEP_ASIDE);
  let added: ItemList = {};
  edit((draft) => {
    added = pasteFragment(draft, fragment, offset);
  });
  select(added);
  reveal(plus(middle, offset));
}

export const duplicate = () => insert(selectedFragment());

/** The start of another tool's file, which is a whole net and opens as one. */
const FOREIGN = /^\s*(<(\?xml|!--|pnml|project|net|tpn-editor)|\|0\|)/;

async function pasteText(text: string, at?: Point): Promise<void> {
  if (FOREIGN.test(text)) return void (await openFile('Pasted net', new Blob([text])));
  try {
    const { net, notices } = readNative(text);
    insert(await withLayout(net), at);
    if (notices.length) notify({ tone: 'warning', title: 'Pasted with changes', detail: notices.join(' ') });
  } catch (error) {
    const detail = text.includes('"semiflow"') ? toFailure(error).message : 'The clipboard holds no part of a net.';
    notify({ tone: 'warning', title: 'Nothing was pasted', detail });
  }
}

/** A menu has no clipboard event to work with, and the browser may refuse it the clipboard. */
async function askClipboard(use: (clipboard: Clipboard) => Promise<void>): Promise<void> {
  try {
    await use(navigator.clipboard);
  } catch {
    notify({ tone: 'warning', title: 'The browser keeps the clipboard from menus', detail: 'Use the keys instead.' });
  }
}

export const copy = () => askClipboard((clipboard) => clipboard.writeText(writeNative(selectedFragment())));

export const cut = () =>
  askClipboard((clipboard) => clipboard.writeText(writeNative(selectedFragment())).then(removeSelection));

export const paste = () => askClipboard(async (clipboard) => pasteText(await clipboard.readText()));

/** Returns the function that ends this. */
export function listenToClipboard(): () => void {
  const handle = (event: ClipboardEvent) => {
    const { clipboardData, type } = event;
    const elsewhere = document.activeElement?.closest('input:not([type=range]), textarea, [role=dialog]');
    if (!clipboardData || elsewhere || event.defaultPrevented) return;
    const files = [...clipboardData.files].filter((file) => !file.type.startsWith('image/'));
    if (type === 'paste' && files.length) return void openFiles(files);
    if (type === 'paste') return void pasteText(clipboardData.getData('text/plain'), pointerPosition());
    if (!canCopy() || document.getSelection()?.toString()) return;
    event.preventDefault();
    clipboardData.setData('text/plain', writeNative(selectedFragment()));
    if (type === 'cut') removeSelection();
  };
  const listeners = new AbortController();
  for (const type of ['copy', 'cut', 'paste'] as const) {
    document.addEventListener(type, handle, { signal: listeners.signal });
  }
  return () => listeners.abort();
}

import { toFailure } from '../../core/errors.ts';
import { readNet, requireReadableSize } from '../../core/formats/readNet.ts';
import { withLayout } from '../canvas/layout/withLayout.ts';
import { notify } from '../store/notices.ts';
import { openNet } from './library.ts';

const MOST_NOTICES = 5;

/** Opens a file as a net of its own. If it cannot, it says why, leaves the open net alone and returns false. */
export async function openFile(name: string, content: Blob | Promise<Blob>): Promise<boolean> {
  try {
    const blob = await content;
    requireReadableSize(blob.size);
    const { net, notices } = readNet(new Uint8Array(await blob.arrayBuffer()));
    await openNet(await withLayout({ ...net, name: net.name || name.replace(/\.[^.]*$/, '') }));
    if (notices.length) notify({ tone: 'warning', title: `Opened ${name} with changes`, detail: summarise(notices) });
    return true;
  } catch (error) {
    notify({ tone: 'error', title: `Could not open ${name}`, detail: toFailure(error).message });
    return false;
  }
}

function summarise(notices: string[]): string {
  const rest = notices.length - MOST_NOTICES;
  return [...notices.slice(0, MOST_NOTICES), ...(rest > 0 ? [`And ${rest} more.`] : [])].join('\n');
}

export async function openFiles(files: Iterable<File>): Promise<void> {
  for (const file of [...files]) await openFile(file.name, file);
}

export function chooseFiles(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => openFiles(input.files ?? []));
  input.click();
}

/** `semiflow open FILE` names its file in the address and serves it beside the page. */
export async function openServedFile(): Promise<boolean> {
  const address = new URL(location.href);
  const name = address.searchParams.get('file');
  if (name === null) return false;
  // A reload must return to the edited net, not to the file.
  address.searchParams.delete('file');
  history.replaceState(null, '', address);
  const content = fetch('opened-file').then((response) => {
    if (!response.ok) throw new Error('The server does not have this file.');
    return response.blob();
  });
  return openFile(name, content);
}

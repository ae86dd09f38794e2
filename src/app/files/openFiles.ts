import { toFailure } from '../../core/errors.ts';
import { decodeText } from '../../core/formats/decodeText.ts';
import { requireReadableSize } from '../../core/formats/fileSize.ts';
import type { Choices } from '../../core/formats/import/choices.ts';
import { readNative } from '../../core/formats/native.ts';
import type { ImportedNet, ReadOptions } from '../../core/formats/readNet.ts';
import { withLayout } from '../canvas/layout/withLayout.ts';
import { openNet } from '../storage/library.ts';
import { addImport } from '../store/imports.ts';
import { notify, withdraw } from '../store/notices.ts';

const MOST_NOTICES = 5;
/** Our own files up to this size take less time to read than a worker takes to start. */
const SMALL_BYTES = 500_000;

type Content = Blob | Promise<Blob>;

const couldNotOpen = (name: string) => `Could not open ${name}`;
const stemOf = (name: string) => name.replace(/\.[^.]*$/, '');

async function bytesOf(content: Content): Promise<Uint8Array> {
  const blob = await content;
  requireReadableSize(blob.size);
  return new Uint8Array(await blob.arrayBuffer());
}

async function read(content: Uint8Array, options: ReadOptions): Promise<ImportedNet> {
  if (content.length < SMALL_BYTES && content[0] === '{'.charCodeAt(0)) {
    const { text, notices } = decodeText(content);
    if (!notices.length) return { ...readNative(text), losses: [], pages: [] };
  }
  return (await import('../workers/formats.ts')).askFormats('read', { content, options });
}

/**
 * Opens a file as a net of its own, or asks which of its pages to open. Returns whether a net was opened. A file that
 * cannot be read leaves the open net alone. `companion` is the .def of a GreatSPN .net.
 */
export async function openFile(
  name: string,
  content: Content,
  choices: Choices = {},
  companion?: Blob,
): Promise<boolean> {
  withdraw(couldNotOpen(name));
  try {
    const definitions = companion && (await bytesOf(companion));
    const imported = await read(await bytesOf(content), { ...choices, definitions });
    const { net, notices, losses, format, pages } = imported;
    const isOpen = pages.length < 2 || choices.page !== undefined;
    if (isOpen) await openNet(await withLayout({ ...net, name: net.name || stemOf(name) }));
    if (format && (!isOpen || notices.length + losses.length)) {
      const reopen = (others: Choices) => openFile(name, content, { ...choices, ...others }, companion);
      addImport({ fileName: name, read: imported, isOpen, reopen });
    } else if (notices.length)
      notify({ tone: 'warning', title: `Opened ${name} with changes`, detail: summarise(notices) });
    return isOpen;
  } catch (error) {
    notify({ tone: 'error', title: couldNotOpen(name), detail: toFailure(error).message });
    return false;
  }
}

function summarise(notices: string[]): string {
  const rest = notices.length - MOST_NOTICES;
  return [...notices.slice(0, MOST_NOTICES), ...(rest > 0 ? [`And ${rest} more.`] : [])].join('\n');
}

const isNet = ({ name }: File) => /\.net$/i.test(name);
const isDef = ({ name }: File) => /\.def$/i.test(name);
const arePair = (a: File, b: File) => stemOf(a.name) === stemOf(b.name) && [isNet, isDef].every((is) => is(a) || is(b));

/** Half of a GreatSPN pair that came alone. The other half may be the next file. */
let single: File | undefined;

export async function openFiles(chosen: Iterable<File>): Promise<void> {
  const files = [...chosen];
  const earlier = single;
  single = undefined;
  for (const file of files) {
    const partner = [...files, earlier].find((other) => other && arePair(file, other));
    if (!partner && (isNet(file) || isDef(file))) single = file;
    if (partner) withdraw(couldNotOpen(partner.name));
    if (!partner || isNet(file)) await openFile(file.name, file, {}, partner);
    else if (partner === earlier) await openFile(partner.name, partner, {}, file);
  }
}

export function chooseFiles(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => openFiles(input.files ?? []));
  input.click();
}

/** `semiflow open FILE` names its file and its choices in the address, and serves the file beside the page. */
export async function openServedFile(): Promise<boolean> {
  const address = new URL(location.href);
  const [name, page, dialect, hasDefinitions] = ['file', 'page', 'dialect', 'definitions'].map((key) => {
    const value = address.searchParams.get(key) ?? undefined;
    address.searchParams.delete(key);
    return value;
  });
  if (name === undefined) return false;
  // A reload must return to the edited net, not to the file.
  history.replaceState(null, '', address);
  const served = async (path: string) => {
    const response = await fetch(path);
    if (!response.ok) throw new Error('The server does not have this file.');
    return response.blob();
  };
  const companion = hasDefinitions ? await served('opened-definitions').catch(() => undefined) : undefined;
  const choices: Choices = { page, dialect: dialect === 'prom' || dialect === 'pm4py' ? dialect : undefined };
  return openFile(name, served('opened-file'), choices, companion);
}

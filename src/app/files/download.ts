import { writeNative } from '../../core/formats/native.ts';
import type { Net } from '../../core/net/schema.ts';
import { titleOf } from '../store/nets.ts';

export const RESCUED_FILE = 'Unreadable net.json';

export function download(fileName: string, content: string | Blob, type = 'application/json'): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), {
    href,
    download: fileName.replace(/[\\/:*?"<>|\p{Cc}]+/gu, '-'),
  }).click();
  // Some browsers read the address only after the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function downloadNet(net: Net): void {
  download(`${titleOf(net)}.json`, writeNative(net));
}

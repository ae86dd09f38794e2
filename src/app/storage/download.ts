import { writeNative } from '../../core/formats/native.ts';
import type { Net } from '../../core/net/schema.ts';
import { titleOf } from '../store/nets.ts';

export const RESCUED_FILE = 'Unreadable net.json';

export function download(fileName: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  // Some browsers read the address only after the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function downloadNet(net: Net): void {
  download(`${titleOf(net).replace(/[\\/:*?"<>|\p{Cc}]+/gu, '-')}.json`, writeNative(net));
}

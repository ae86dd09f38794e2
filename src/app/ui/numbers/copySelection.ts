import type { ClipboardEvent } from 'react';
import { type Cell, toSpreadsheet } from '../../../core/formats/spreadsheet.ts';

/** Copies selected numbers with every digit, and selected table rows as spreadsheet rows. */
export function copySelection(event: ClipboardEvent<HTMLElement>): void {
  const selection = getSelection();
  if (!selection || selection.isCollapsed) return;
  const selected = <Found extends Element>(found: Iterable<Found>) =>
    [...found].filter((element) => selection.containsNode(element.firstChild ?? element, true));
  const numbers = selected(event.currentTarget.querySelectorAll('data'));
  if (!numbers.length) return;
  const rows = numbers.map((number): Cell[] => {
    const name = number.closest<HTMLElement>('[data-name]')?.dataset.name;
    const value = String(Number(number.value)) === number.value ? Number(number.value) : number.value;
    return numbers.length > 1 ? [name, value] : [value];
  });
  event.clipboardData.setData('text/plain', toSpreadsheet(rows));
  event.preventDefault();
  event.stopPropagation();
}

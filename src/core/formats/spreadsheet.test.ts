import { expect, test } from 'vitest';
import { estimateColumns } from '../output/columns.ts';
import { toSpreadsheet } from './spreadsheet.ts';

test('text stays text, and numbers keep every digit', () => {
  const rows = [
    ['=A1', '+x', '-y', '@z', -1 / 3],
    ['a\tb', 'say "hi"', undefined],
  ];
  expect(toSpreadsheet(rows)).toBe(`'=A1\t'+x\t'-y\t'@z\t-0.3333333333333333\n"a\tb"\t"say ""hi"""\t`);
});

test('only the parts that some estimate has get a column', () => {
  expect(estimateColumns('Flow', [{ upper: 2 }, undefined, { lower: 1, upper: 3 }])).toEqual([
    ['Flow, lower', 'Flow, upper'],
    [undefined, 2],
    [undefined, undefined],
    [1, 3],
  ]);
});

import { expect, test } from 'vitest';
import { compileExpression } from './evaluate.ts';
import { parseExpression } from './parse.ts';

const names = { λ: 2, min: 7, 'a "b"': 5, queue: 3 };
const evaluate = (source) => compileExpression(parseExpression(source), (leaf) => names[leaf.name]);

test.each([
  ['1 + 2 * 3 - 4 / 8', 6.5],
  ['10 - 3 - 2', 5],
  ['2 ^ 3 ^ 2', 512],
  ['-2 ^ 2', -4],
  ['2 ^ -1 * 4', 2],
  ['1e-3 + .5 + 2.', 2.501],
  ['0,5 * (1,5 + 1)', 1.25],
  ['max(0,5)', 5],
  ['max((0,5), 0)', 0.5],
  ['λ * #queue + min', 13],
  ['#"a \\"b\\"" + 1', 6],
  ['min(3, 1, 2) + floor(2.7) + ceil(0.1) + abs(-1) + sqrt(9) + log(exp(2))', 10],
  ['1 < 2 && 2 <= 2 && !(3 == 4) && 3 != 4', 1],
  ['true || false && false', 1],
  ['if(#queue > 3, 1 / 0, 4)', 4],
  ['false && 1 / 0 > 1', 0],
  ['1 / 0 > 1', NaN],
])('%s is %d', (source, value) => {
  expect(evaluate(source)).toBe(value);
});

test.each([
  ['', 0, /missing/],
  ['1 +', 3, /missing/],
  ['(1', 2, /"\)"/],
  ['#a = 1', 3, /==/],
  ['2 λ', 2, /operator/],
  ['1 < 2 < 3', 6, /&&/],
  ['constructor(1)', 0, /no function/],
  ['1 + if(1, 2)', 4, /3 arguments/],
  ['Q{1}', 0, /no term/],
  ['#"open', 1, /never closed/],
  ['('.repeat(10_000), 200, /too deeply/],
])('a fault is pointed at (%#)', (source, start, message) => {
  expect(() => parseExpression(source)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), span: expect.objectContaining({ start }) }),
  );
});

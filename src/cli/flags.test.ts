import { expect, it } from 'vitest';
import { parseCommandLine } from './flags.ts';
import { questionOf } from './question.ts';

const cutOf = (text) => questionOf(parseCommandLine(['--cut', text]).values).cut;

it('reads a cut as names, which may hold commas', () => {
  expect(cutOf('a, in stock,b\\,c')).toEqual(['a', 'in stock', 'b,c']);
  expect(() => cutOf('a,,b')).toThrow('--cut takes names with commas between them, but got "a,,b".');
});

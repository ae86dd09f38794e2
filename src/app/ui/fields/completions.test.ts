import { expect, test } from 'vitest';
import { restoreNet } from '../../../core/net/restore.ts';
import { completionsAt } from './completions.ts';

const { net } = restoreNet({
  parameters: ['λ', 'mu', 'mu2'].map((name) => ({ name, value: 1 })),
  places: [{ name: 'queue' }, { name: 'waiting room' }],
  transitions: [{ name: 'serve', delay: { type: 'immediate' } }],
  arcs: [],
});

/** The texts that would result; | is the caret. */
function completed(marked, reads) {
  const text = marked.replace('|', '');
  const found = completionsAt(text, marked.indexOf('|'), net, reads);
  return found.map(({ start, end, text: inserted }) => text.slice(0, start) + inserted + text.slice(end));
}

test.each([
  ['2 * #|', 'marking', ['2 * #queue', '2 * #"waiting room"']],
  ['qu|', 'marking', ['#queue']],
  ['#q|x + 1', 'marking', ['#queue + 1']],
  ['qu|', 'parameters', []],
  ['lam|', 'parameters', ['λ']],
  ['m|', 'parameters', ['mu', 'mu2', 'min()', 'max()']],
  ['mu|', 'parameters', []],
  ['2|', 'marking', []],
  ['X{|', 'terms', ['X{serve}']],
  ['X{s|}', 'terms', ['X{serve}']],
  ['X{serve|', 'terms', ['X{serve}']],
  ['P|', 'terms', ['P{}']],
  ['P{d|}', 'terms', ['P{deadlock}']],
])('%s in a field that reads %s', (marked, reads, texts) => expect(completed(marked, reads)).toEqual(texts));

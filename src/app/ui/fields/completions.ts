import { FUNCTIONS, quoteName, type Span } from '../../../core/net/expressions/syntax.ts';
import { type Token, tokenize } from '../../../core/net/expressions/tokens.ts';
import type { Net } from '../../../core/net/schema.ts';

/** What a field may read: parameters alone, the marking too, or the terms of a measure. */
export type Reads = 'parameters' | 'marking' | 'terms';

export interface Completion extends Span {
  /** Replaces the span. */
  text: string;
  /** Where the caret goes in `text`. */
  caret: number;
  hint: string;
  /** One of the net's own names, and so the likely meaning of Enter. */
  isName: boolean;
}

type Candidate = { name: string; before: string; after?: string; hint: string; isName?: boolean };

const MOST = 8;
const TERMS = { P: 'probability', E: 'mean', X: 'throughput' };
/** Few keyboards have these, so they are found by their names. */
const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );

const spelt = (name: string) => name.replace(/[α-ω]/g, (letter) => GREEK[letter.charCodeAt(0) - 'α'.charCodeAt(0)]);

/** What the name that ends at the caret could become. Nothing once it is complete. */
export function completionsAt(text: string, caret: number, net: Net, reads: Reads): Completion[] {
  const tokens = tokenize(text.slice(0, caret)).slice(0, -1);
  const last = tokens.at(-1);
  const word = last?.kind === 'word' && last.end === caret ? tokens.pop() : undefined;
  const typed = word?.text ?? '';
  const hash = tokens.at(-1)?.text === '#' ? tokens.at(-1) : undefined;
  const inThroughput = tokens.at(-1)?.text === '{' && tokens.at(-2)?.text === 'X';
  if (!word && !hash && !inThroughput) return [];

  const end = caret + (/^[\p{L}\p{M}\p{N}_]*/u.exec(text.slice(caret))?.[0].length ?? 0);
  const named = (items: { name: string }[], hint: string, prefix = '', suffix = ''): Candidate[] =>
    items.map(({ name }) => ({ name, before: prefix + quoteName(name) + suffix, hint, isName: true }));
  const places = reads === 'parameters' ? [] : named(net.places, 'tokens', '#');
  const candidates = inThroughput
    ? named(net.transitions, 'transition', '', /^\s*}/.test(text.slice(end)) ? '' : '}')
    : hash
      ? places
      : [...named(net.parameters, 'parameter'), ...places, ...builtIns(reads, tokens)];

  const start = (hash ?? word)?.start ?? caret;
  if (candidates.some(({ before, after }) => !after && before === text.slice(start, end))) return [];
  const prefix = typed.toLowerCase();
  return candidates
    .filter(({ name }) => [name.toLowerCase(), spelt(name.toLowerCase())].some((form) => form.startsWith(prefix)))
    .sort((a, b) => Number(b.name === typed) - Number(a.name === typed))
    .slice(0, MOST)
    .map(({ before, after = '', hint, isName = false }) => ({
      start,
      end,
      text: before + after,
      caret: before.length,
      hint,
      isName,
    }));
}

function builtIns(reads: Reads, earlier: Token[]): Candidate[] {
  const functions = Object.keys(FUNCTIONS).map((name) => ({ name, before: `${name}(`, after: ')', hint: 'function' }));
  if (reads !== 'terms') return functions;
  const inTerm = earlier.findLast(({ text }) => text === '{' || text === '}')?.text === '{';
  if (inTerm) return [...functions, { name: 'deadlock', before: 'deadlock', hint: 'nothing can fire' }];
  const terms = Object.entries(TERMS).map(([name, hint]) => ({ name, before: `${name}{`, after: '}', hint }));
  return [...terms, ...functions];
}

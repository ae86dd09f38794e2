import { ExpressionError, IDENTIFIER, type Span } from './syntax.ts';

export interface Token extends Span {
  /** `stray` is a character that belongs to no token; `quoted` holds its name without the quotes. */
  kind: 'number' | 'word' | 'quoted' | 'symbol' | 'stray' | 'end';
  text: string;
}

const NUMBER = /(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?/y;
const COMMA_NUMBER = /\d+,\d+([eE][+-]?\d+)?/y;
const PATTERNS: [Token['kind'], RegExp][] = [
  ['number', NUMBER],
  ['word', new RegExp(IDENTIFIER.source, 'uy')],
  ['quoted', /"([^"\\]|\\.)*"/sy],
  ['symbol', /==|!=|<=|>=|&&|\|\||[-+*/^<>!(){},#]/y],
  ['stray', /./suy],
];

/** Never fails, so that renaming and completion work in half-typed text too. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const matchAt = (pattern: RegExp, at: number) => {
    pattern.lastIndex = at;
    return pattern.exec(source)?.[0];
  };
  // For each open bracket, whether it holds a function's arguments: there a comma separates, elsewhere it is decimal.
  const brackets: boolean[] = [];
  let at = matchAt(/\s*/y, 0)?.length ?? 0;
  while (at < source.length) {
    const patterns: typeof PATTERNS = brackets.at(-1) ? PATTERNS : [['number', COMMA_NUMBER], ...PATTERNS];
    for (const [kind, pattern] of patterns) {
      const written = matchAt(pattern, at);
      if (written === undefined) continue;
      if (written === '(') brackets.push(tokens.at(-1)?.kind === 'word');
      if (written === ')') brackets.pop();
      tokens.push({ kind, text: meaningOf(kind, written), start: at, end: at + written.length });
      at += written.length;
      break;
    }
    at += matchAt(/\s*/y, at)?.length ?? 0;
  }
  tokens.push({ kind: 'end', text: '', start: source.length, end: source.length });
  return tokens;
}

function meaningOf(kind: Token['kind'], written: string): string {
  if (kind === 'quoted') return written.slice(1, -1).replace(/\\(.)/gs, '$1');
  return kind === 'number' ? written.replace(',', '.') : written;
}

const HINTS: Record<string, string> = {
  '=': 'write == to compare',
  '&': 'write && for "and"',
  '|': 'write || for "or"',
  '"': 'this quotation mark is never closed',
};

export function unexpected(token: Token, wanted: string): ExpressionError {
  if (token.kind === 'end') return new ExpressionError(`${wanted} is missing at the end`, token);
  const hint = token.kind === 'stray' ? HINTS[token.text] : undefined;
  return new ExpressionError(hint ?? `expected ${wanted}, but found "${token.text}"`, token);
}

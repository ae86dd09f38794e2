import { KEYWORDS, quoteName } from '../expressions/syntax.ts';
import { type Token, tokenize } from '../expressions/tokens.ts';
import type { Amount, Net } from '../schema.ts';

type ReferenceKind = 'place' | 'transition' | 'parameter';
/** The new name for a reference, or undefined to leave it. */
type Renaming = (kind: ReferenceKind, name: string) => string | undefined;

const isSymbol = (token: Token | undefined, text: string) => token?.kind === 'symbol' && token.text === text;

function referenceAt(tokens: Token[], at: number): ReferenceKind | undefined {
  const { kind, text } = tokens[at];
  if (kind !== 'word' && kind !== 'quoted') return undefined;
  if (isSymbol(tokens[at - 1], '#')) return 'place';
  if (isSymbol(tokens[at - 1], '{') && tokens[at - 2]?.text === 'X') return 'transition';
  const opens = isSymbol(tokens[at + 1], '(') || isSymbol(tokens[at + 1], '{');
  return kind === 'word' && (opens || KEYWORDS.includes(text)) ? undefined : 'parameter';
}

/** Works on tokens and not on a syntax tree, so that spacing stays and half-typed text follows too. */
export function renameInExpression(source: string, renaming: Renaming): string {
  const tokens = tokenize(source);
  return tokens.reduceRight((text, token, at) => {
    const kind = referenceAt(tokens, at);
    const name = kind && renaming(kind, token.text);
    if (name === undefined) return text;
    return text.slice(0, token.start) + quoteName(name) + text.slice(token.end);
  }, source);
}

type Expressions = Amount | undefined | Expressions[];

/** Visits every reference in every expression of the net. */
export function renameReferences(draft: Net, renaming: Renaming): void {
  const rewrite = <Owner extends object>(owner: Owner, keys: string[]) => {
    const fields = owner as Record<string, Expressions>;
    for (const key of keys) {
      const value = fields[key];
      if (typeof value === 'string') fields[key] = renameInExpression(value, renaming);
      else if (Array.isArray(value)) rewrite(value, Object.keys(value));
    }
  };
  for (const place of draft.places) rewrite(place, ['tokens', 'capacity']);
  for (const transition of draft.transitions) {
    const delayFields = Object.keys(transition.delay).filter((key) => key !== 'type');
    rewrite(transition.delay, delayFields);
    rewrite(transition, ['guard', 'weight', 'priority']);
    if (transition.servers !== 'infinite') rewrite(transition, ['servers']);
  }
  for (const arc of draft.arcs) rewrite(arc, ['multiplicity']);
  for (const measure of draft.measures) rewrite(measure, ['expression']);
}

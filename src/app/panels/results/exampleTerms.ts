import { quoteName } from '../../../core/net/expressions/syntax.ts';
import type { Net } from '../../../core/net/schema.ts';

/** The three kinds of term, written with the net's own names. */
export function exampleTerms({ places, transitions }: Net) {
  const place = quoteName(places[0]?.name ?? 'place');
  const transition = quoteName(transitions[0]?.name ?? 'transition');
  return [
    { text: `P{#${place} > 0}`, meaning: 'probability' },
    { text: `E{#${place}}`, meaning: 'mean' },
    { text: `X{${transition}}`, meaning: 'throughput' },
  ];
}

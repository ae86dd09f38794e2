import type { Model } from '../../../core/net/model.ts';
import { listNames } from '../../../core/text.ts';

/** The two ways in which the rules can part on this net (Zuberek, section 5), in its own names. */
export function differencesIn({ places, transitions }: Model): string[] {
  const timed = transitions.filter(({ delay }) => delay.type !== 'immediate');
  const takers = places.map(() => new Set<string>());
  for (const { name, inputs } of timed) for (const { place } of inputs) takers[place].add(name);
  const rivals = [...new Set(takers.flatMap((names) => (names.size > 1 ? [...names] : [])))];
  const limited = timed.filter(({ servers, inputs }) => servers < Infinity && inputs.length).map(({ name }) => name);
  return [
    limited.length > 0 &&
      `Servers limit ${listNames(limited)} only in atomic firing. In three phases all that is enabled starts at once.`,
    rivals.length > 0 &&
      `${listNames(rivals)} compete for tokens. In atomic firing the fastest wins; in three phases weights choose.`,
  ].filter((sentence) => sentence !== false);
}

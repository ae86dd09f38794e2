import type { Net } from '../schema.ts';

/** Places and transitions share one set of names; parameters and measures each have their own. */
type NameKind = 'node' | 'parameter' | 'measure';

export function namesOf(net: Net, kind: NameKind): Set<string> {
  const items = { node: [...net.places, ...net.transitions], parameter: net.parameters, measure: net.measures }[kind];
  return new Set(items.map(({ name }) => name));
}

/** Why `name` cannot be taken by the item that is now called `own`; undefined when it can. */
export function nameObjection(net: Net, kind: NameKind, name: string, own?: string): string | undefined {
  if (name === own) return undefined;
  if (!name.trim()) return 'A name cannot be empty.';
  if (!namesOf(net, kind).has(name)) return undefined;
  const holder = kind !== 'node' ? kind : net.places.some((place) => place.name === name) ? 'place' : 'transition';
  return `A ${holder} is already named ${name}.`;
}

/** `wanted` if it is free, and otherwise the same stem with the next free number: p1, p2; queue, queue2. */
export function freshName(taken: ReadonlySet<string>, wanted: string): string {
  if (!taken.has(wanted)) return wanted;
  const digits = /\d{1,9}$/.exec(wanted)?.[0] ?? '';
  const stem = wanted.slice(0, wanted.length - digits.length);
  let number = Number(digits || 1) + 1;
  while (taken.has(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

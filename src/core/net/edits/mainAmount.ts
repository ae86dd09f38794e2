import type { Amount, Arc } from '../schema.ts';
import type { NetNode } from './nodes.ts';

interface MainAmount {
  noun: string;
  value: Amount;
  /** For an item of a draft. */
  set(value: Amount): void;
}

/** The one number that says most about a node or an arc. A delay with several has none. */
export function mainAmount(item: NetNode | Arc): MainAmount | undefined {
  const field = <Key extends string>(owner: Record<Key, Amount>, key: Key, noun: string = key): MainAmount => ({
    noun,
    value: owner[key],
    set: (value) => {
      owner[key] = value;
    },
  });
  if ('multiplicity' in item) return field(item, 'multiplicity');
  if ('tokens' in item) return field(item, 'tokens');
  const { delay } = item;
  if (delay.type === 'immediate') return field(item, 'weight');
  if (delay.type === 'exponential') return field(delay, 'rate');
  return delay.type === 'deterministic' ? field(delay, 'value', 'delay') : undefined;
}

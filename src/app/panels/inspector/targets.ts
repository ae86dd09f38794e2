import { useMemo } from 'react';
import type { Subject } from '../../../core/net/problems.ts';
import { type Arc, arcKey, type Net, type Place, type Transition } from '../../../core/net/schema.ts';
import { useCompiled } from '../../store/compiled.ts';
import { edit } from '../../store/document.ts';

/** The selected items of one kind, which a field reads and writes together. */
export interface Targets<Item> {
  kind: Subject['kind'];
  items: Item[];
  keys: ReadonlySet<string>;
  update(change: (draft: Item) => void): void;
}

function targets<Item>(kind: Subject['kind'], listOf: (net: Net) => Item[], keyOf: (item: Item) => string) {
  return (net: Net, keys: ReadonlySet<string>): Targets<Item> => {
    const among = (from: Net) => (keys.size ? listOf(from).filter((item) => keys.has(keyOf(item))) : []);
    return { kind, keys, items: among(net), update: (change) => edit((draft) => among(draft).forEach(change)) };
  };
}

const nameOf = ({ name }: { name: string }) => name;

export const placeTargets = targets<Place>('place', (net) => net.places, nameOf);
export const transitionTargets = targets<Transition>('transition', (net) => net.transitions, nameOf);
export const arcTargets = targets<Arc>('arc', (net) => net.arcs, arcKey);

/** The value that all have in common, or undefined where they differ. */
export function common<Value>(values: Value[]): Value | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

export function useProblems({ kind, keys }: Pick<Targets<unknown>, 'kind' | 'keys'>) {
  const { problems } = useCompiled();
  return useMemo(
    () => problems.filter(({ subject }) => subject.kind === kind && keys.has(subject.key)),
    [problems, kind, keys],
  );
}

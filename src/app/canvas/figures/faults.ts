import type { Compiled } from '../../../core/net/compile.ts';
import { compiledOf } from '../../store/compiled.ts';
import { useDocument } from '../../store/document.ts';

const cache = new WeakMap<Compiled, Map<string, string>>();

function faultsOf(compiled: Compiled): Map<string, string> {
  let faults = cache.get(compiled);
  if (!faults) {
    const drawn = compiled.problems.filter(({ subject }) => subject.kind !== 'measure');
    faults = new Map(drawn.map(({ subject, message }) => [subject.key, message]));
    cache.set(compiled, faults);
  }
  return faults;
}

/** What is wrong with the node of that name, or the arc of that key. */
export function useFault(key: string): string | undefined {
  return useDocument(({ net }) => faultsOf(compiledOf(net)).get(key));
}

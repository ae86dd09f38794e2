import type { Compiled } from '../../../core/net/compile.ts';
import { compiledOf, useCompiled } from '../../store/compiled.ts';
import { useDocument } from '../../store/document.ts';
import { useResults } from '../../store/results.ts';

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
  const failure = useResults(({ failure }) => (failure?.nodes.includes(key) ? failure.message : undefined));
  return useDocument(({ net }) => {
    const faults = faultsOf(compiledOf(net));
    // While the net has problems the failure only repeats them, and would mark both ends of a faulty arc.
    return faults.size ? faults.get(key) : failure;
  });
}

/** The names and keys of all that has a fault. */
export function useFaultyKeys(): string[] {
  const failed = useResults(({ failure }) => failure?.nodes);
  const faults = faultsOf(useCompiled());
  return faults.size ? [...faults.keys()] : (failed ?? []);
}

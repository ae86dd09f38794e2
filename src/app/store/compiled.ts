import { type Compiled, compileNet } from '../../core/net/compile.ts';
import type { Net } from '../../core/net/schema.ts';
import { useDocument } from './document.ts';

export const DRAWING_KEYS = new Set(['x', 'y', 'labelOffset', 'rotation', 'points']);
const SLIDER_KEYS = new Set(['min', 'max', 'step', 'scale']);

const cache = new WeakMap<Net, Compiled>();
let latest: { net: Net; compiled: Compiled } | undefined;

/**
 * The net's model and problems. While only the drawing changes it is the very same object,
 * so `model.net` may hold earlier positions.
 */
export function compiledOf(net: Net): Compiled {
  const compiled = cache.get(net) ?? (latest && meanTheSame(latest.net, net) ? latest.compiled : compileNet(net));
  cache.set(net, compiled);
  latest = { net, compiled };
  return compiled;
}

export function useCompiled(): Compiled {
  return useDocument(({ net }) => compiledOf(net));
}

export function meanTheSame(a: Net, b: Net): boolean {
  return (
    a.firing === b.firing &&
    a.untimed === b.untimed &&
    a.measures === b.measures &&
    sameApartFrom(SLIDER_KEYS, a.parameters, b.parameters) &&
    sameApartFrom(DRAWING_KEYS, a.places, b.places) &&
    sameApartFrom(DRAWING_KEYS, a.transitions, b.transitions) &&
    sameApartFrom(DRAWING_KEYS, a.arcs, b.arcs)
  );
}

/** Edits keep the identity of all that they leave alone, so a shallow look is enough. */
function sameApartFrom(ignored: Set<string>, a: Record<string, unknown>[], b: Record<string, unknown>[]): boolean {
  const same = (x: Record<string, unknown>, y: Record<string, unknown>) =>
    x === y || Object.keys({ ...x, ...y }).every((key) => ignored.has(key) || x[key] === y[key]);
  return a === b || (a.length === b.length && a.every((item, index) => same(item, b[index])));
}

// Campos, section 4.2: implicit places change no behaviour, but add P-semiflows for LPP2 to choose from.
// A marked trap never empties, so a place that counts its tokens but one is implicit. It is new when the trap's count varies.
import { freshName } from '../../net/edits/names.ts';
import type { Sparse } from '../../numerics/integer/vector.ts';
import { nodesOf } from '../../structure/groundwork/groundwork.ts';
import { arcsOfChanges } from '../../structure/groundwork/routedNet.ts';
import { incidenceRows, type PtNet, type PtPlace, placesOf, withPlaces } from '../../structure/ptNet.ts';
import { minimalTraps } from '../../structure/siphons.ts';
import { cycleAnalysis } from './basis.ts';
import { type NamedSemiflow, nameSemiflow } from './nameSemiflow.ts';
import { slowestSemiflow } from './slowestSemiflow.ts';

export interface ImplicitPlace {
  name: string;
  tokens: number;
  /** Multiplicities by transition. */
  producers: Map<string, number>;
  consumers: Map<string, number>;
  /** It holds one token fewer than these places together. */
  trap: string[];
}

declare module '../solution.ts' {
  interface Explanations {
    'bounds-implicit': {
      /** Those that the bottleneck passes. None when no implicit place tightens the bound. */
      places: ImplicitPlace[];
      /** How many were tried. */
      candidates: number;
      bottleneck: NamedSemiflow;
    };
  }
}

const ALLOWANCE = { items: 400, steps: 5e6 };
/** A smaller gain is rounding. */
const GAIN = 1 + 1e-12;

export const implicitBounds = cycleAnalysis({
  id: 'bounds-implicit',
  objections: ({ notFreeChoice }) => notFreeChoice,

  async find(basis, task) {
    const { net } = basis;
    // The minimal traps of a marked graph are its circuits, whose counts never vary.
    const traps = basis.isMarkedGraph ? { items: [], complete: true } : await minimalTraps(net, task, ALLOWANCE);
    const candidates = counters(net, traps.items);
    const extended = withPlaces(net, [...placesOf(net), ...candidates]);
    const found = candidates.length ? await slowestSemiflow(extended, basis.demands, task) : basis.bottleneck;
    const slowest = found.cycleTime > basis.bottleneck.cycleTime * GAIN ? found : basis.bottleneck;

    const taken = new Set([...net.places, ...net.transitions]);
    const names = [...extended.places];
    const byName = (arcs: Sparse) => new Map([...arcs].map(([t, count]) => [net.transitions[t], count]));
    const places = candidates.flatMap(({ tokens, producers, consumers, trap }, at): ImplicitPlace[] => {
      if (!slowest.weights.has(net.places.length + at)) return [];
      const name = freshName(taken, 'implicit');
      taken.add(name);
      names[net.places.length + at] = name;
      return [{ name, tokens, producers: byName(producers), consumers: byName(consumers), trap: nodesOf(net, trap) }];
    });
    const bottleneck = nameSemiflow(slowest, basis, { ...extended, places: names });
    return {
      shortestCycle: slowest.cycleTime,
      explanation: { 'bounds-implicit': { places, candidates: candidates.length, bottleneck } },
    };
  },
});

/** For each marked trap whose count varies, the place that counts its tokens but one. */
function counters(net: PtNet, traps: number[][]): (PtPlace & { trap: number[] })[] {
  const rows = incidenceRows(net);
  return traps.flatMap((trap) => {
    const tokens = trap.reduce((sum, p) => sum + net.marking[p], -1);
    const changes = new Map<number, number>();
    for (const p of trap) for (const [t, by] of rows[p]) changes.set(t, (changes.get(t) ?? 0) + by);
    const arcs = arcsOfChanges(changes);
    return tokens >= 0 && arcs.consumers.size ? [{ name: '', tokens, ...arcs, trap }] : [];
  });
}

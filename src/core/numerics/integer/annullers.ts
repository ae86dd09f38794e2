// The Farkas algorithm as a double description method: one column is cancelled at a time, and two rays are combined
// only when no third has its support within theirs, so that every ray kept has minimal support.
import { attempt, Budget } from './budget.ts';
import { rankOf } from './polyhedron.ts';
import { cancel, type Exact, type Sparse, toExact } from './vector.ts';

/** How many new rays a column keeps once the enumeration is cut, so that it still ends with some. */
const SAMPLE = 48;
const SAMPLE_STEPS = 3e6;
/** One entry of exact arithmetic costs about as much as this many comparisons of supports. */
const ENTRY_STEPS = 10;

/** Part of a list that can be exponentially long. Every item is right; without `complete`, some may be missing. */
export interface Listing<Item> {
  items: Item[];
  complete: boolean;
}

interface Ray {
  /** The weight of row `i` at `i`, and what is left of column `j` at `~j`. */
  entries: Exact;
  support: Int32Array;
  /** The columns in which something is left. */
  open: number[];
  /** Made while all rays were still there to be compared with. */
  isMinimal: boolean;
}

/** The vectors `y ≥ 0` of minimal support with `Σ y[i] rows[i] = 0`, each in lowest terms. */
export async function minimalAnnullers(
  rows: readonly Sparse[],
  most: number,
  budget: Budget,
): Promise<Listing<Sparse>> {
  let rays = rows.map((row, i): Ray => {
    const support = new Int32Array((rows.length + 31) >> 5);
    support[i >> 5] = 1 << i;
    const entries = toExact(new Map([...row].map(([j, value]) => [~j, value])).set(i, 1));
    return { entries, support, open: [...row.keys()].map((j) => ~j), isMinimal: true };
  });
  let complete = true;
  for (let column = cheapestColumn(rays); column !== undefined; column = cheapestColumn(rays)) {
    const at = column;
    const kept = rays.filter((ray) => !ray.entries.has(at));
    const gaining = rays.filter((ray) => (ray.entries.get(at) ?? 0n) > 0n);
    const losing = rays.filter((ray) => (ray.entries.get(at) ?? 0n) < 0n);
    const made: Ray[] = [];
    const pairs = gaining.length * losing.length;
    for (let pair = 0; pair < pairs; pair++) {
      if (budget.exhausted || kept.length + made.length >= most + rows.length) complete = false;
      if (!complete && (made.length >= SAMPLE || pair >= 8 * SAMPLE)) break;
      // Along diagonals, so that a sample draws on every ray.
      const a = gaining[pair % gaining.length];
      const b = losing[((pair % gaining.length) + Math.floor(pair / gaining.length)) % losing.length];
      const support = a.support.map((word, w) => word | b.support[w]);
      const third = rays.findIndex((ray) => ray !== a && ray !== b && isWithin(ray.support, support));
      budget.spend(ENTRY_STEPS + (third < 0 ? rays.length : third));
      if (third < 0) {
        const entries = cancel(a.entries, b.entries, at);
        budget.spend(ENTRY_STEPS * entries.size);
        made.push({ entries, support, open: [...entries.keys()].filter((key) => key < 0), isMinimal: complete });
      }
      if (budget.task.due) await budget.task.pause();
    }
    rays = [...kept, ...made.filter((ray, i) => complete || i < SAMPLE || (ray.isMinimal && !ray.open.length))];
    if (budget.task.due) await budget.task.pause();
  }
  const items = await confirm(rays, rows, new Budget(budget.task, SAMPLE_STEPS));
  return { items: items.slice(0, most), complete: complete && items.length === rays.length && items.length <= most };
}

function isWithin(part: Int32Array, whole: Int32Array): boolean {
  for (let w = 0; w < part.length; w++) if (part[w] & ~whole[w]) return false;
  return true;
}

/** The column whose cancelling adds the fewest rays. */
function cheapestColumn(rays: Ray[]): number | undefined {
  const signs = new Map<number, [number, number]>();
  for (const { entries, open } of rays) {
    for (const column of open) {
      const count = signs.get(column) ?? [0, 0];
      count[(entries.get(column) ?? 0n) > 0n ? 0 : 1]++;
      signs.set(column, count);
    }
  }
  let best: number | undefined;
  let least = Infinity;
  for (const [column, [gaining, losing]] of signs) {
    const growth = gaining * losing - gaining - losing;
    if (growth < least) [best, least] = [column, growth];
  }
  return best;
}

/** Keeps, in order of support, the rays whose weights fit a number and that are proved minimal, if need be by rank. */
async function confirm(rays: Ray[], rows: readonly Sparse[], budget: Budget): Promise<Sparse[]> {
  const width = rows.reduce((most, row) => Math.max(most, ...row.keys()), -1) + 1;
  const found = new Map<string, Sparse>();
  for (const { entries, isMinimal } of rays) {
    const support = [...entries.keys()].sort((a, b) => a - b);
    const weights = new Map(support.map((i) => [i, Number(entries.get(i))]));
    if (![...weights.values()].every(Number.isSafeInteger)) continue;
    const used = support.map((i) => rows[i]);
    if (isMinimal || (!budget.exhausted && (await attempt(() => rankOf(used, width, budget))) === used.length - 1)) {
      found.set(support.map((i) => String(i).padStart(7, '0')).join(), weights);
    }
    if (budget.task.due) await budget.task.pause();
  }
  return [...found].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, weights]) => weights);
}

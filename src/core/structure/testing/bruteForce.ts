import fc from 'fast-check';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';

/** Fails unless every one of the `expected` labels that the check may return has come up. */
export async function forAll(arbitrary, numRuns, check, expected = []) {
  const seen = new Set();
  const property = fc.asyncProperty(arbitrary, async (value) => {
    for (const label of [await check(value)].flat()) seen.add(label);
  });
  await fc.assert(property, { seed: 4, numRuns });
  const missing = expected.filter((label) => !seen.has(label));
  if (missing.length) throw new Error(`No random net was: ${missing.join(', ')}`);
}

export const range = (length) => [...Array(length).keys()];

export const subsets = (count) => range(2 ** count).map((bits) => range(count).filter((i) => bits & (1 << i)));

export const minimalOf = (sets) =>
  sets.filter((set) => !sets.some((other) => other.length < set.length && other.every((i) => set.includes(i))));

/** By place. */
export const denseIncidence = ({ places, pre, post }) =>
  places.map((_, p) => pre.map((taken, t) => (post[t].get(p) ?? 0) - (taken.get(p) ?? 0)));

/** A basis of the `y` with `y · rows = 0`. */
export function kernel(rows) {
  if (!rows.length) return [];
  const gram = rows.map((a) => rows.map((b) => a.reduce((sum, value, j) => sum + value * b[j], 0)));
  const { diagonal, rightSingularVectors } = new SingularValueDecomposition(new Matrix(gram));
  return diagonal.flatMap((value, j) => (value < 1e-10 ? [rightSingularVectors.getColumn(j)] : []));
}

/** A support is minimal when its rows have just one relation, with all coefficients of one sign. */
export const minimalSupports = (rows) =>
  subsets(rows.length).filter((support) => {
    const basis = kernel(support.map((i) => rows[i]));
    return basis.length === 1 && basis[0].every((value) => value * Math.sign(basis[0][0]) > 1e-7);
  });

export const enables = (marking, taken) => [...taken].every(([p, count]) => marking[p] >= count);

/** Up to `most` markings, each with its firings as `[transition, marking index]`. */
export function reach({ marking, pre, post }, most = 300) {
  const markings = [marking];
  const index = new Map([[marking.join(), 0]]);
  const firings = [];
  for (const from of markings) {
    if (markings.length > most) break;
    const enabled = range(pre.length).filter((t) => enables(from, pre[t]));
    firings.push(
      enabled.map((t) => {
        const next = from.map((tokens, p) => tokens - (pre[t].get(p) ?? 0) + (post[t].get(p) ?? 0));
        if (!index.has(next.join())) index.set(next.join(), markings.push(next) - 1);
        return [t, index.get(next.join())];
      }),
    );
  }
  return { markings, firings, complete: firings.length === markings.length };
}

export function closure(start, successors) {
  const seen = new Set([start]);
  for (const node of seen) for (const next of successors(node)) seen.add(next);
  return [...seen];
}

export function isLiveAndBounded(net) {
  const { firings, complete } = reach(net, 600);
  const firable = (start) =>
    closure(start, (m) => firings[m].map(([, next]) => next)).flatMap((m) => firings[m].map(([t]) => t));
  return complete && firings.every((_, m) => new Set(firable(m)).size === net.transitions.length);
}

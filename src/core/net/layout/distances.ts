import type { Link } from './anneal.ts';

export function neighboursOf(count: number, links: Link[]): number[][] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [from, to] of links) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  return neighbours;
}

/** How many links each node of the component is from `start`. */
export function distancesFrom(start: number, neighbours: number[][]): Map<number, number> {
  const distances = new Map([[start, 0]]);
  for (const [node, away] of distances) {
    for (const next of neighbours[node]) if (!distances.has(next)) distances.set(next, away + 1);
  }
  return distances;
}

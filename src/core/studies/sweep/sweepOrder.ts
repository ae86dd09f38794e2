/** The indices of a grid with these sizes, the last running fastest. */
export function gridCells(sizes: number[]): number[][] {
  return sizes.reduce<number[][]>(
    (cells, size) => cells.flatMap((cell) => Array.from({ length: size }, (_, index) => [...cell, index])),
    [[]],
  );
}

/** Orders cells row by row, every other row backwards, so that each is next to the one before. */
export function snake(cells: number[][], outer = 0): number[][] {
  const rows = [...new Set(cells.map((cell) => cell[outer]))].sort((a, b) => a - b);
  const direction = new Map(rows.map((row, rank) => [row, rank % 2 ? -1 : 1]));
  return cells.toSorted(
    (a, b) => a[outer] - b[outer] || (direction.get(a[outer]) ?? 1) * (a[1 - outer] - b[1 - outer]),
  );
}

/**
 * Every cell once, in passes that each halve the spacing, so that the shape of the whole shows first.
 * A pass begins where the last one ended, since a solver starts from its latest solutions.
 */
export function coarseToFine(sizes: number[]): number[][] {
  const coarsest = 2 ** Math.max(0, Math.ceil(Math.log2((Math.max(...sizes) - 1) / 4)));
  const strideOf = (cell: number[]) =>
    Math.min(
      coarsest,
      ...cell.map((index, axis) => (index === sizes[axis] - 1 ? coarsest : index & -index || coarsest)),
    );
  const cells = gridCells(sizes);
  const passes: number[][][] = [];
  for (let stride = coarsest; stride >= 1; stride /= 2) {
    const pass = snake(cells.filter((cell) => strideOf(cell) === stride));
    passes.push(passes.length % 2 ? pass.reverse() : pass);
  }
  return passes.flat();
}

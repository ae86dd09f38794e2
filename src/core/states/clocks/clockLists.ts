import { EXIT, type Phases } from '../../net/delays/phases.ts';

/** Neighbouring clocks in the same stage. */
type Run = readonly [stage: number, count: number];

/** `count` clocks can each go from a stage to another, or to `EXIT`, and so leave the list numbered `next`. */
export interface ClockMove {
  from: number;
  to: number;
  count: number;
  next: number;
}

/** Moves are kept for the lists that were met first, which in most nets are all. */
const MOST_REMEMBERED = 20_000;

/**
 * Numbers the lists of stages that one transition's clocks can be in, oldest clock first; 0 is the empty list.
 * Where order cannot matter, lists are sorted: n clocks of two stages then take n + 1 lists instead of 2^n.
 */
export class ClockLists {
  /** By list, its number of clocks. */
  readonly sizes: number[] = [0];
  private readonly lists: Run[][] = [[]];
  private readonly numbers = new Map([['', 0]]);
  private readonly remembered: { running: number; moves: ClockMove[] }[] = [];
  private readonly longer = new Map<number, number>();

  constructor(
    private readonly phases: Phases,
    private readonly ordered: boolean,
  ) {}

  stagesOf(list: number): number[] {
    return this.lists[list].flatMap(([stage, count]) => new Array(count).fill(stage));
  }

  oldest(list: number, count: number): number {
    if (count >= this.sizes[list]) return list;
    if (count === 0) return 0;
    let room = count;
    return this.numberOf(
      this.lists[list].map(([stage, length]) => {
        const kept = Math.min(room, length);
        room -= kept;
        return [stage, kept];
      }),
    );
  }

  withNewest(list: number, stage: number, count: number): number {
    if (count > 1) return this.numberOf([...this.lists[list], [stage, count]]);
    const key = list * this.phases.stages + stage;
    const next = this.longer.get(key) ?? this.numberOf([...this.lists[list], [stage, 1]]);
    if (list < MOST_REMEMBERED) this.longer.set(key, next);
    return next;
  }

  /** What the oldest `running` clocks can do next. */
  moves(list: number, running: number): ClockMove[] {
    if (this.remembered[list]?.running === running) return this.remembered[list].moves;
    const runs = this.lists[list];
    const moves: ClockMove[] = [];
    let left = running;
    for (const [at, [from, length]] of runs.entries()) {
      const active = Math.min(left, length);
      left -= active;
      for (const to of active ? this.phases.movesFrom(from).keys() : []) {
        const count = this.ordered && to !== EXIT ? 1 : active;
        for (let older = 0; older < active; older += count) {
          const split: Run[] = [
            [from, older],
            [to, to === EXIT ? 0 : 1],
            [from, length - older - 1],
          ];
          moves.push({ from, to, count, next: this.numberOf(runs.toSpliced(at, 1, ...split)) });
        }
      }
    }
    if (list < MOST_REMEMBERED) this.remembered[list] = { running, moves };
    return moves;
  }

  private numberOf(loose: Run[]): number {
    const runs: Run[] = [];
    let size = 0;
    for (const [stage, count] of this.ordered ? loose : loose.toSorted(([a], [b]) => a - b)) {
      if (count === 0) continue;
      const joined = runs.at(-1)?.[0] === stage ? runs.pop() : undefined;
      runs.push([stage, count + (joined?.[1] ?? 0)]);
      size += count;
    }
    const key = runs.join();
    let list = this.numbers.get(key);
    if (list === undefined) {
      list = this.lists.push(runs) - 1;
      this.sizes.push(size);
      this.numbers.set(key, list);
    }
    return list;
  }
}

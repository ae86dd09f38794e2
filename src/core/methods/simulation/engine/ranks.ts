import type { ModelTransition } from '../../../net/model.ts';
import { Lottery } from '../../../numerics/random/lottery.ts';
import type { Random } from '../../../numerics/random/random.ts';

/** Transitions that compete at one instant: the highest priority goes first, and within it they are drawn by weight. */
export class Ranks {
  /** How many transitions are on offer. */
  offers = 0;
  readonly count: number;
  /** By transition; 0 is the highest priority. */
  readonly rankOf: Int32Array;
  private readonly slotOf: Int32Array;
  private readonly members: number[][];
  private readonly lotteries: Lottery[];

  constructor(transitions: ModelTransition[], competing: number[]) {
    const priorities = [...new Set(competing.map((t) => transitions[t].priority))].sort((a, b) => b - a);
    this.count = priorities.length;
    this.rankOf = new Int32Array(transitions.length);
    this.slotOf = new Int32Array(transitions.length);
    this.members = priorities.map(() => []);
    for (const t of competing) {
      this.rankOf[t] = priorities.indexOf(transitions[t].priority);
      this.slotOf[t] = this.members[this.rankOf[t]].push(t) - 1;
    }
    this.lotteries = this.members.map(({ length }) => new Lottery(length));
  }

  clear(): void {
    for (const lottery of this.lotteries) lottery.clear();
    this.offers = 0;
  }

  /** A weight of 0 withdraws the transition. */
  offer(t: number, weight: number): void {
    const lottery = this.lotteries[this.rankOf[t]];
    this.offers -= lottery.size;
    lottery.set(this.slotOf[t], weight);
    this.offers += lottery.size;
  }

  /** One of this rank, or -1 when none is on offer. */
  draw(rank: number, random: Random): number {
    const lottery = this.lotteries[rank];
    return lottery.size === 0 ? -1 : this.members[rank][lottery.draw(random)];
  }
}

import type { Model, ModelTransition } from '../../../net/model.ts';
import { placesInExpressions } from '../../../net/model.ts';

/** Lists of numbers in one array: list `i` runs from `start[i]` to `start[i + 1]`. */
export interface Lists {
  start: Int32Array;
  items: Int32Array;
}

export function packLists(lists: ArrayLike<number>[]): Lists {
  const start = new Int32Array(lists.length + 1);
  for (const [index, list] of lists.entries()) start[index + 1] = start[index] + list.length;
  const items = new Int32Array(start[lists.length]);
  for (const [index, list] of lists.entries()) items.set(list, start[index]);
  return { start, items };
}

/** The places whose tokens can decide whether, how fast, or with what effect the transition fires. */
export function placesRead({ places }: Model, transition: ModelTransition): number[] {
  const { inputs, outputs, inhibitors } = transition;
  const tested = [...inputs, ...inhibitors, ...outputs.filter(({ place }) => places[place].capacity < Infinity)];
  return [...new Set([...tested.map((arc) => arc.place), ...placesInExpressions(transition)])];
}

/** By place, the indices of the lists that hold it. */
export function readersOf(places: number, reads: number[][]): number[][] {
  const readers = Array.from({ length: places }, (): number[] => []);
  for (const [reader, list] of reads.entries()) for (const place of list) readers[place].push(reader);
  return readers;
}

/** By place, the tokens beyond which more make no difference to any transition or term. */
export function saturationOf(model: Model, terms: number[][]): Float64Array {
  const enough = Float64Array.from(model.places, ({ capacity }) => (capacity < Infinity ? Infinity : 0));
  const need = (place: number, tokens: number) => {
    enough[place] = Math.max(enough[place], tokens);
  };
  for (const { inputs, inhibitors, servers, delay } of model.transitions) {
    const most = delay.type === 'immediate' ? 1 : servers;
    for (const { place, multiplicity } of inputs) need(place, most * (multiplicity.constant ?? Infinity) || 0);
    for (const { place, multiplicity } of inhibitors) need(place, multiplicity.constant ?? Infinity);
  }
  for (const place of [...model.transitions.flatMap(placesInExpressions), ...terms.flat()]) need(place, Infinity);
  return enough;
}

const NONE = -1;
const ABSENT = -2;

/** Readers that a firing has affected, each in one of several queues until it is tested again. */
export class Agenda {
  private readonly next: Int32Array;
  private readonly first: Int32Array;

  constructor(
    private readonly queueOf: Int32Array,
    queues: number,
  ) {
    this.next = new Int32Array(queueOf.length);
    this.first = new Int32Array(queues);
  }

  /** Puts every reader on it, but for those that belong to no queue. */
  fill(): void {
    this.next.fill(ABSENT);
    this.first.fill(NONE);
    for (let reader = 0; reader < this.next.length; reader++) if (this.queueOf[reader] >= 0) this.add(reader);
  }

  add(reader: number): void {
    if (this.next[reader] !== ABSENT) return;
    const queue = this.queueOf[reader];
    this.next[reader] = this.first[queue];
    this.first[queue] = reader;
  }

  /** A reader of the queue, or a negative number when it is empty. */
  take(queue: number): number {
    const reader = this.first[queue];
    if (reader === NONE) return NONE;
    this.first[queue] = this.next[reader];
    this.next[reader] = ABSENT;
    return reader;
  }
}

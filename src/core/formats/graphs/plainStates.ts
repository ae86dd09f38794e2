/** States that are numbered from 0, with the edges of state `s` from `start[s]` up to `start[s + 1]`. */
interface PlainStates {
  places: string[];
  size: number;
  start: ArrayLike<number>;
  target: ArrayLike<number>;
  /** Tokens by place. */
  marking(state: number): ArrayLike<number>;
}

/** Every reachable marking. The initial one is the first. */
export interface PlainGraph extends PlainStates {
  isVanishing(state: number): boolean;
  transition(edge: number): string;
  /** The rate or weight of a firing. Absent where the marking alone does not settle them. */
  intensity?(edge: number): number;
}

/** A Markov chain. Several edges may join two states, and one may return to its own. */
export interface PlainChain extends PlainStates {
  rate(edge: number): number;
  /** The distribution at time 0. */
  initial: ArrayLike<number>;
}

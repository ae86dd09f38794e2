/** A reachable marking, and the way there. */
export interface Trace {
  /** Tokens by place, in the net's order. */
  marking: number[];
  /** How many firings lead there from the initial marking; no fewer do. */
  length: number;
  /** The names of those firings. Absent when they are too many to list. */
  sequence?: string[];
}

export interface PlaceVerdict {
  /** The most tokens that it ever holds; Infinity when there is no most. */
  bound: number | null;
  /** The most that were seen. */
  atLeast: number;
}

export interface TransitionVerdict {
  /** Whether it can always fire again, whatever has fired. */
  live: boolean | null;
  /** Whether it can fire at all. */
  fires: boolean | null;
  /** Leads to a marking from which it never fires. */
  witness?: Trace;
}

/** Markings that lead to each other and to no others. */
interface TerminalClass {
  markings: number;
  dead: boolean;
  entry: Trace;
}

/** What a net can do, as plain data keyed by its own names. Null is undecided. */
export interface Behaviour {
  /** Vanishing ones too; an edge for each marking and transition that can fire in it. */
  markings: number | null;
  edges: number | null;
  /** Markings whose successors are known. */
  explored: number;
  bounded: boolean | null;
  maxTokens: number | null;
  deadlock: boolean | null;
  deadMarkings: number | null;
  live: boolean | null;
  /** Whether the initial marking can always be reached again. */
  reversible: boolean | null;
  /** How many markings can be reached from every marking. */
  homeStates: number | null;
  terminalClasses: number | null;
  /** The nearest few terminal classes. */
  endings: TerminalClass[];
  places: Map<string, PlaceVerdict>;
  transitions: Map<string, TransitionVerdict>;
  witnesses: {
    /** Its last `repeated` firings can fire again and again, leaving more tokens each time. */
    unbounded?: Trace & { repeated: number };
    deadlock?: Trace;
    /** From there on, `transition` never fires. */
    notLive?: Trace & { transition: string };
    /** From there, no way leads back to the initial marking. */
    notReversible?: Trace;
  };
}

/** "bounded, live": what is decided, in few words. */
export function summarise({ bounded, deadlock, live }: Behaviour): string {
  const size = bounded === null ? '' : bounded ? 'bounded' : 'unbounded';
  const life = deadlock ? 'can deadlock' : live === null ? '' : live ? 'live' : 'not live';
  return [size, life].filter(Boolean).join(', ');
}

/** One way in which a net misses a class, in the net's own names. */
export interface Breach {
  reason: string;
  nodes: string[];
}

export interface Verdict {
  /** `undefined` when the search for an answer ran out of budget. */
  holds: boolean | undefined;
  breaches: Breach[];
}

export const UNDECIDED: Verdict = { holds: undefined, breaches: [] };

export function verdictOf(breaches: Breach[]): Verdict {
  return { holds: breaches.length === 0, breaches };
}

/** A breach by all of these nodes, or none if there are none. */
export function breachBy(reason: string, nodes: string[]): Breach[] {
  return nodes.length ? [{ reason, nodes: [...new Set(nodes)] }] : [];
}

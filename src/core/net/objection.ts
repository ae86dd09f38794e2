import { listNames } from '../text.ts';

/** One reason why a method does not apply. */
export interface Objection {
  message: string;
  /** Names of the places and transitions at fault. */
  nodes: string[];
}

export const objection = (message: string, nodes: string[] = []): Objection => ({ message, nodes });

/** An objection to all of these nodes, or none if there are none. */
export function objectionBy(reason: string, nodes: readonly string[]): Objection[] {
  const distinct = [...new Set(nodes)];
  return distinct.length ? [{ message: `${reason}: ${listNames(distinct)}.`, nodes: distinct }] : [];
}

import type { Span } from './expressions/syntax.ts';

/** What a problem belongs to. `key` is a name, or the `arcKey` of an arc. */
export interface Subject {
  kind: 'place' | 'transition' | 'arc' | 'measure';
  key: string;
  /** For sentences: "serve", "the arc from queue to serve". */
  title: string;
  /** Names of the places and transitions to light up. */
  nodes: string[];
}

export interface Problem {
  subject: Subject;
  /** The faulty field's path in the file: "tokens", "delay.rate", "delay.generator.0.1". */
  field: string;
  /** The faulty characters of that field. */
  span?: Span;
  /** The cause alone, to show beside the field. */
  reason: string;
  /** The cause with its place, to show anywhere else. */
  message: string;
}

export type ErrorCode =
  | 'invalid-file'
  | 'unsupported'
  | 'invalid-net'
  | 'not-applicable'
  | 'timeless-trap'
  | 'unbounded'
  | 'not-ergodic'
  | 'limit'
  | 'no-convergence';

/** Why there is no answer, as plain data that can cross from a worker. */
export interface Failure {
  code: ErrorCode | 'internal';
  message: string;
  /** Names of the places and transitions at fault. */
  nodes: string[];
  /** A higher state limit may give an answer. */
  atStateLimit?: true;
}

/** A refusal that the user can act on. Any other exception is a bug. */
export class SemiflowError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly nodes: string[] = [],
  ) {
    super(message);
    this.name = 'SemiflowError';
  }
}

/** The one limit that is the user's to raise. */
export class StateLimitError extends SemiflowError {
  constructor(message: string) {
    super('limit', message);
  }
}

export function toFailure(error: unknown): Failure {
  if (error instanceof StateLimitError) return { code: 'limit', message: error.message, nodes: [], atStateLimit: true };
  if (error instanceof SemiflowError) return { code: error.code, message: error.message, nodes: error.nodes };
  if (error instanceof RangeError && /allocation failed|invalid typed array length/i.test(error.message)) {
    return { code: 'limit', message: 'The machine ran out of memory. Try fewer tokens.', nodes: [] };
  }
  return { code: 'internal', message: error instanceof Error ? error.message : String(error), nodes: [] };
}

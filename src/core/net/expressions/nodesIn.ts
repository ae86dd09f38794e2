import { type Expression, nodesOf } from './syntax.ts';

/** The places and transitions that an expression names. */
export const nodesIn = (expression: Expression) =>
  [...nodesOf(expression)].flatMap((part) => (part.type === 'place' || part.type === 'throughput' ? part.name : []));

import { number, unary } from '../../net/expressions/build.ts';
import type { Expression } from '../../net/expressions/syntax.ts';
import { toTex } from '../../net/expressions/write.ts';
import { quotient, sum } from './formula.ts';
import type { Rate } from './generator.ts';

/** Zeros are absent. */
export type Matrix = (Expression | undefined)[][];

const dense = (size: number, entry: (from: number, to: number) => Expression | undefined): Matrix =>
  Array.from({ length: size }, (_, from) => Array.from({ length: size }, (_, to) => entry(from, to)));

/** The rates between states, and the total out of each, in the parameters' names or in numbers. */
function ratesOf(rows: Rate[][], named: boolean) {
  const written = ({ formula, value }: Rate) => (named ? formula : number(value));
  const between = dense(rows.length, (from, to) => rows[from].filter((rate) => rate.to === to).map(written)[0]);
  return { between, leaving: rows.map((row) => (row.length ? sum(row.map(written)) : undefined)) };
}

export function generatorMatrix(rows: Rate[][], named: boolean): Matrix {
  const { between, leaving } = ratesOf(rows, named);
  const negated = (operand: Expression): Expression =>
    operand.type === 'number' ? number(-operand.value) : unary('-', operand);
  return dense(rows.length, (from, to) => (from === to ? leaving[from] && negated(leaving[from]) : between[from][to]));
}

/** The probability of each next state. A state that is never left leads to itself. */
export function jumpMatrix(rows: Rate[][], named: boolean): Matrix {
  const { between, leaving } = ratesOf(rows, named);
  return dense(rows.length, (from, to) => {
    const [rate, total] = [between[from][to], leaving[from]];
    if (!total) return from === to ? number(1) : undefined;
    return rate && (rows[from].length === 1 ? number(1) : quotient(rate, total));
  });
}

/** By state, the flow out and the flow in, in TeX; and last, that the probabilities sum to 1. */
export function balanceEquations(rows: Rate[][], named: boolean, states: number[]): [string, string][] {
  const { between, leaving } = ratesOf(rows, named);
  const flow = (rate: Expression | undefined, from: number) => {
    if (!rate) return [];
    const factor = rate.type === 'number' && rate.value === 1 ? '' : `${toTex(rate, 'factor')}\\,`;
    return [`${factor}\\pi_{${states[from]}}`];
  };
  const side = (flows: string[]) => flows.join(' + ') || '0';
  const balances = states.map((_, to): [string, string] => [
    side(flow(leaving[to], to)),
    side(between.flatMap((row, from) => flow(row[to], from))),
  ]);
  return [...balances, ['\\textstyle\\sum_i \\pi_i', '1']];
}

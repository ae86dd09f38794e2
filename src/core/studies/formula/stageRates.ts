// The numbers of phase-type delays as the user wrote them, for the edges of a graph with stages.
import { EXIT, phasesOf } from '../../net/delays/phases.ts';
import { parseExpression } from '../../net/expressions/parse.ts';
import type { Expression } from '../../net/expressions/syntax.ts';
import type { Model } from '../../net/model.ts';
import type { Amount, Delay } from '../../net/schema.ts';
import { parametersIn } from './symbols.ts';

/** The rate of a clock's move. One that leaves no stage is its draw, and has the probability of its first stage. */
export function stageRate(delay: Delay, from: number, to: number): Expression {
  return parseExpression(String(amountOf(delay, from, to)));
}

function amountOf(delay: Delay, from: number, to: number): Amount {
  if (delay.type === 'erlang') return from < 0 ? 1 : delay.rate;
  if (delay.type === 'hyperexponential') return from < 0 ? delay.probabilities[to] : delay.rates[from];
  if (delay.type !== 'phase-type') return 0;
  if (from < 0) return delay.initial[to];
  const row = delay.generator[from];
  return to === EXIT ? `0${row.map((rate) => ` - (${rate})`).join('')}` : row[to];
}

/** The rates of the moves that a transition's clock makes, and of those that it does not make because they are 0 now. */
export function stageRates({ net, transitions }: Model, t: number): { positive: Expression[]; zero: Expression[] } {
  const { delay } = net.transitions[t];
  const phases = phasesOf(transitions[t].delay);
  if (!phases) return { positive: [], zero: [] };
  const stages = delay.type === 'erlang' ? [0] : Array.from({ length: phases.stages }, (_, stage) => stage);
  const targetsOf = (from: number) =>
    delay.type === 'phase-type'
      ? [EXIT, ...stages.filter((to) => to !== from)]
      : [phases.stages > stages.length ? 1 : EXIT];
  const moves = stages.flatMap((from) => [
    { rate: stageRate(delay, -1, from), isMade: phases.initial.has(from) },
    ...targetsOf(from).map((to) => ({ rate: stageRate(delay, from, to), isMade: phases.movesFrom(from).has(to) })),
  ]);
  const ratesOf = (made: boolean) => moves.flatMap(({ rate, isMade }) => (isMade === made ? rate : []));
  return { positive: ratesOf(true), zero: ratesOf(false).filter((rate) => parametersIn(rate).length) };
}

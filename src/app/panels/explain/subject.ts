// Utilisations and times are explained as the measures that they are, so every method's steps serve them too.
import { estimateOf, type MeasureResult, type Solution } from '../../../core/methods/solution.ts';
import { quoteName } from '../../../core/net/expressions/syntax.ts';
import type { Model } from '../../../core/net/model.ts';
import { sum } from '../../../core/numerics/arrays.ts';
import type { Topic } from '../../../core/studies/explain/topic.ts';
import type { Aspect, Explained } from './explained.ts';

interface Subject {
  topic: Topic;
  estimate: MeasureResult | undefined;
  /** How it is defined, where that is not plain from its expression. */
  meaning?: string;
  /** Its expression holds a number that the method found, and so gives no formula. */
  isNumeric?: boolean;
}

const TITLES: Record<Aspect | Explained['kind'], string> = {
  place: 'Mean tokens in ',
  transition: 'Throughput of ',
  measure: '',
  utilisation: 'Utilisation of ',
  waitingTime: 'Waiting time in ',
  turnaroundTime: 'Turnaround time of ',
  busyServers: 'Busy servers of ',
  deadlockTime: '',
  deadlockChance: '',
};

export const titleOf = ({ kind, name, aspect }: Explained) => TITLES[aspect ?? kind] + name;

const estimateFrom = (value: number | undefined) => (value === undefined ? undefined : { value });

export function subjectOf({ kind, name, aspect }: Explained, model: Model, solution: Solution): Subject {
  const asMeasure = (expression: string, value: number | undefined, meaning: string): Subject => ({
    topic: { kind: 'measure', name: expression, expression },
    estimate: estimateFrom(value),
    meaning,
  });
  if (!aspect) return { topic: { kind, name }, estimate: estimateOf(solution, { kind, name }) };
  const { mean, probability } = solution.timeToDeadlock ?? {};
  if (aspect === 'deadlockTime') return asMeasure('T{deadlock}', mean, 'It is the mean time until nothing can fire.');
  if (aspect === 'deadlockChance')
    return asMeasure(
      'F{deadlock}',
      probability,
      'It is the chance of ever reaching a marking in which nothing can fire.',
    );
  if (kind === 'transition' || aspect === 'busyServers') {
    const isCount = aspect === 'busyServers';
    const one = model.net.firing === 'atomic' ? 'clock' : 'firing';
    return {
      topic: { kind, name, clocks: isCount ? 'count' : 'any' },
      estimate: estimateFrom(solution.transitions.get(name)?.[isCount ? aspect : 'utilisation']),
      meaning: isCount
        ? `It is the mean number of ${one}s of ${name} that are under way.`
        : `It is the share of the time in which at least one ${one} of ${name} is under way.`,
    };
  }
  const result = solution.places.get(name);
  const [tokens, value] = [`#${quoteName(name)}`, result?.[aspect]];
  if (aspect === 'utilisation')
    return asMeasure(`P{${tokens} > 0}`, value, `It is the share of the time in which ${name} is not empty.`);
  const takers = takersOf(name, model, solution);
  const outflow = takers.length > 1 ? `(${takers.map(({ text }) => text).join(' + ')})` : takers.at(0)?.text;
  const flow = sum(takers.map((taker) => taker.flow));
  if (aspect === 'turnaroundTime') {
    const jobs = Math.round((value ?? 0) * flow);
    const meaning = `By Little’s law it is the number of tokens on the circuit through ${name}, over the rate at which they pass it.`;
    return asMeasure(`${jobs} / ${outflow ?? 0}`, value, meaning);
  }
  const law = `By Little’s law it is the mean number of tokens in ${name}, over the tokens that leave it per unit of time.`;
  if (!Number.isNaN(flow) || !value) return asMeasure(`E{${tokens}} / ${outflow ?? 0}`, value, law);
  const counted = `${law} An arc takes a varying number, so the method has counted those firing by firing.`;
  return {
    ...asMeasure(`E{${tokens}} / ${((result?.value ?? NaN) / value).toPrecision(8)}`, value, counted),
    isNumeric: true,
  };
}

/** The transitions that take tokens from a place. The flow is NaN where the multiplicity reads the marking. */
function takersOf(place: string, { places, transitions }: Model, solution: Solution) {
  return transitions.flatMap(({ name, inputs }) =>
    inputs
      .filter((arc) => places[arc.place].name === place)
      .map(({ multiplicity: { constant = NaN } }) => ({
        text:
          constant === 1 || Number.isNaN(constant) ? `X{${quoteName(name)}}` : `(${constant} * X{${quoteName(name)}})`,
        flow: constant * (solution.transitions.get(name)?.value ?? NaN),
      })),
  );
}

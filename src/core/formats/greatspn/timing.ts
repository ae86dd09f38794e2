import type { Amount, Transition } from '../../net/schema.ts';
import type { Draft } from '../import/draft.ts';
import { fitDelay, momentsOfTriangle } from '../import/fitDelay.ts';
import { splitCall } from '../import/foreignParser.ts';
import { excerpt, type Located } from '../import/refuse.ts';
import type { Translator } from '../import/translator.ts';

/** Our pixels to a square of GreatSPN's grid, where a place is two squares wide. */
export const GRID_UNIT = 20;

export function noteUnboundTemplate({ report }: Draft, name: string): void {
  report.lose('The file gives these templates no value, so they start at 1; set them', name);
}

/** Gives a general transition the delay whose density GreatSPN writes as `source`. */
export function readDensity(source: string, transition: Transition, draft: Draft, translator: Translator, at: Located) {
  const { name = '', operands = [] } = splitCall(source) ?? {};
  const amount = (index: number): Amount => translator.amount(operands[index], `the delay of ${transition.name}`, at);
  const value = (index: number) => translator.valueOf(amount(index));
  draft.report.note('A general transition forgets its clock when it is disabled, and has one server', transition.name);
  switch (`${name}/${operands.length}`) {
    case 'i/1':
    case 'diracdelta/1':
      transition.delay = { type: 'deterministic', value: amount(0) };
      break;
    case 'r/2':
    case 'uniform/2':
      transition.delay = { type: 'uniform', min: amount(0), max: amount(1) };
      if (name === 'r') draft.report.note('The box R[a, b] was scaled to a uniform density', transition.name);
      break;
    case 'erlang/2':
      transition.delay = { type: 'erlang', rate: amount(0), stages: amount(1) };
      break;
    case 'triangular/2':
      fitDelay(draft, transition, 'triangular', momentsOfTriangle(value(0), value(1)));
      break;
    case 'truncatedexp/2': {
      // The lesser of an exponential time and the end.
      const [rate, end] = [value(0), value(1)];
      const mean = -Math.expm1(-rate * end) / rate;
      const second = (2 * (mean - end * Math.exp(-rate * end))) / rate;
      fitDelay(draft, transition, 'truncated exponential', { mean, variance: second - mean ** 2 });
      break;
    }
    default:
      draft.dropTiming(excerpt(source), transition);
  }
}

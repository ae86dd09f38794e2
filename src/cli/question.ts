import type { Question } from '../core/methods/method.ts';
import { type Flags, parseNames, parseNumber } from './flags.ts';

export function questionOf({ time, 'max-states': maxStates, cut, seed, precision }: Flags): Question {
  const question: Question = {};
  if (time !== undefined) question.time = parseNumber(time, '--time', 'a number, 0 or more', (t) => t >= 0);
  if (maxStates !== undefined) {
    const isCount = (count: number) => Number.isInteger(count) && count > 0;
    question.maxStates = parseNumber(maxStates, '--max-states', 'a whole number above 0', isCount);
  }
  if (cut !== undefined) question.cut = parseNames(cut, '--cut');
  if (seed !== undefined) question.seed = parseNumber(seed, '--seed', 'a whole number', Number.isSafeInteger);
  if (precision !== undefined) {
    const wanted = 'a share between 0 and 1, such as 0.01 for 1 %';
    question.precision = parseNumber(precision, '--precision', wanted, (share) => share > 0 && share < 1);
  }
  return question;
}

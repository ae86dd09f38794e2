import type { Behaviour, Trace } from '../../core/states/behaviour/verdicts.ts';
import { answerOf, boundText, extentText, findingsOf, livenessText } from '../../core/states/behaviour/wording.ts';
import { counted } from '../../core/text.ts';
import { table } from './table.ts';

const MOST_FIRINGS = 40;

function traceText({ length, sequence, repeated = 0 }: Trace & { repeated?: number }): string {
  if (!sequence || length > MOST_FIRINGS) return `after ${counted(length, 'firing')}`;
  if (!length) return 'from the start';
  const lead = sequence.slice(0, length - repeated).join(', ');
  const round = repeated ? `again and again: ${sequence.slice(-repeated).join(', ')}` : '';
  return [lead && `after ${lead}`, round].filter(Boolean).join('; then ');
}

/** Paragraphs. */
export function behaviourText(behaviour: Behaviour): string[] {
  const { places, transitions, terminalClasses } = behaviour;
  const classes = terminalClasses === null ? '' : `; ${counted(terminalClasses, 'terminal class', 'terminal classes')}`;
  const findings = findingsOf(behaviour).flatMap(({ property, holds, detail, witness }) => [
    [property, answerOf(holds), detail],
    ...(witness ? [['', '', `(${traceText(witness)})`]] : []),
  ]);
  const liveness = [...transitions].map(([name, verdict]) => [
    name,
    livenessText(verdict),
    verdict.witness?.length ? traceText(verdict.witness) : '',
  ]);
  return [
    extentText(behaviour) + classes,
    table(findings),
    table([['Place', 'Bound'], ...[...places].map(([name, verdict]) => [name, boundText(verdict)])], true),
    table([['Transition', 'Liveness', ''], ...liveness]),
  ];
}

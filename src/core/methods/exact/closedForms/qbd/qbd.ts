import { SemiflowError } from '../../../../errors.ts';
import type { Quantity } from '../../../../net/model.ts';
import { longRunOfLevels, passageOfLevels } from '../../../../numerics/qbd/censored.ts';
import type { Limits } from '../../../../states/explorer.ts';
import type { Task } from '../../../../task.ts';
import type { TermValue } from '../../../measures.ts';
import type { Solution } from '../../../solution.ts';
import { limitsOf } from '../../../stateSpace.ts';
import { severalFatesWarning } from '../../ctmc/longRun.ts';
import { unlessOutOfReach } from '../../ctmc/passageTerms.ts';
import { examined } from '../examined.ts';
import { accuracyAt } from '../stability.ts';
import { requireStable } from './drift.ts';
import { explanationOf, type QbdExplanation } from './explanation.ts';
import { isDead, markingIn, type NetProcess, processOf } from './levels.ts';
import { recognise } from './recognise.ts';
import { levelResults } from './results.ts';

declare module '../../../solution.ts' {
  interface Explanations {
    qbd: QbdExplanation;
  }
}

/** The matrix-geometric solution of a net with one unbounded place (Haddad and Moreaux, section 4.4). */
export const qbd = examined<NetProcess>(recognise, async (process, _, question, { task }) => {
  const drifts = await requireStable(process, task);
  const longRun = await longRunOfLevels(process, task);
  const { mass, terminalClasses } = longRun;
  if (!mass.every(Number.isFinite)) {
    throw new SemiflowError('not-applicable', 'The net can come to fire for ever without time passing.');
  }
  const passage = (letter: 'F' | 'T', condition: Quantity) =>
    unlessOutOfReach(() => passageTerm(process, letter, condition, limitsOf(question), task));
  const canDie = mass.some((probability, state) => probability > 0 && isDead(process, state));
  const warnings: string[] = [];
  if (terminalClasses > 1) warnings.push(severalFatesWarning(terminalClasses));
  else if (canDie) warnings.push('The net comes to a halt, so every long-run throughput is 0.');
  return {
    method: 'qbd',
    kind: 'exact',
    ...(await levelResults(process, longRun, passage, task)),
    accuracy: Math.max(longRun.accuracy, ...drifts.map(({ load }) => accuracyAt(load))),
    timeToDeadlock: canDie ? await timeToDeadlock(process, task) : undefined,
    warnings,
    explanation: { qbd: explanationOf(process, drifts, mass, longRun.matrices) },
  };
});

/** The levels are found again, high enough for the condition to repeat with them. */
async function passageTerm(
  { rule, folding: { place } }: NetProcess,
  letter: 'F' | 'T',
  condition: Quantity,
  limits: Limits,
  task: Task,
): Promise<TermValue> {
  const process = await processOf(rule, place, limits, task, condition);
  if (!('jumps' in process)) {
    const { name } = rule.model.places[place];
    return {
      reason: `its condition settles ${'unsettled' in process ? 'at no' : 'only at too high a'} level of ${name}`,
    };
  }
  await requireStable(process, task);
  const isGoal = process.jumps.map((_, state) => condition.at(markingIn(process, state), isDead(process, state)) !== 0);
  const { probability, meanTime } = await passageOfLevels(process, (state) => isGoal[state], task);
  return letter === 'F' ? probability : meanTime;
}

async function timeToDeadlock(process: NetProcess, task: Task): Promise<Solution['timeToDeadlock']> {
  const passage = await unlessOutOfReach(() => passageOfLevels(process, (state) => isDead(process, state), task));
  return 'reason' in passage ? undefined : { mean: passage.meanTime, probability: passage.probability };
}

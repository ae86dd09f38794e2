import { freshName, namesOf } from '../../../core/net/edits/names.ts';
import type { Measure, Net } from '../../../core/net/schema.ts';

const MEAN_TIME = /^\s*T\s*\{([^{}]*)\}\s*$/;

export const isPassage = ({ expression }: Measure) => /\bF\s*\{/.test(expression);

/** The curves that come unasked: the chance of a deadlock by each time, and the distribution behind each `T{}`. */
export function passageMeasures(net: Net, canDie: boolean): Measure[] {
  const wanted = net.measures.flatMap(({ expression }) => {
    const condition = MEAN_TIME.exec(expression)?.[1];
    return condition === undefined
      ? []
      : { name: `chance that ${condition.trim()} has held`, expression: `F{${condition}}` };
  });
  if (canDie) wanted.push({ name: 'chance of deadlock', expression: 'F{deadlock}' });
  const squeezed = ({ expression }: Measure) => expression.replace(/\s/g, '');
  const all = [...net.measures, ...wanted];
  return wanted
    .filter((measure) => all.find((other) => squeezed(other) === squeezed(measure)) === measure)
    .map((measure) => ({ ...measure, name: freshName(namesOf(net, 'measure'), measure.name) }));
}

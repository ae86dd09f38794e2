import type { Model, ModelTransition } from '../../../net/model.ts';
import { transitionsWhere } from '../../../net/model.ts';
import { type Objection, objectionBy } from '../../../net/objection.ts';
import { extensionsOf } from '../../../structure/extensions.ts';

/** What keeps a net from behaving as its arcs alone say, which a formula read from those arcs relies on. */
export function plainNetObjections(model: Model): Objection[] {
  const { inhibitors, variableArcs } = extensionsOf(model);
  const having = (test: (transition: ModelTransition) => unknown) => transitionsWhere(model, test);
  const hasRival = (own: ModelTransition) =>
    model.transitions.some(
      (other) => other !== own && other.inputs.some((a) => own.inputs.some((b) => a.place === b.place)),
    );
  return [
    ...(model.net.firing === 'atomic' ? [] : [{ message: 'The net fires in three phases.', nodes: [] }]),
    ...(model.transitions.length ? [] : [{ message: 'The net has no transition.', nodes: [] }]),
    ...objectionBy('Held back by an inhibitor arc', inhibitors),
    ...objectionBy(
      'Held back by a guard',
      having(({ guard }) => guard && !guard.constant),
    ),
    ...objectionBy(
      'Repeats the delay that it drew when a rival interrupts it',
      having((own) => own.memory === 'repeat' && own.delay.type !== 'immediate' && hasRival(own)),
    ),
    ...objectionBy('An arc that reads the marking', variableArcs),
    ...objectionBy(
      'A weight that reads the marking',
      having(({ weight }) => weight.constant === undefined),
    ),
    ...objectionBy(
      'A rate or weight of 0',
      having(
        ({ delay, weight }) => weight.constant === 0 || (delay.type === 'exponential' && delay.rate.constant === 0),
      ),
    ),
  ];
}

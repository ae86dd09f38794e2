import { bindDelay } from '../../../../core/net/binding/bindDelay.ts';
import { Binder } from '../../../../core/net/binding/binder.ts';
import type { ModelDelay } from '../../../../core/net/model.ts';
import type { Delay, Net } from '../../../../core/net/schema.ts';

/** The delay in numbers, whatever is wrong elsewhere in the net. Undefined when it is faulty itself. */
export function boundDelay(delay: Delay, net: Net): ModelDelay | undefined {
  const binder = new Binder(net);
  const bound = bindDelay(delay, { kind: 'transition', key: '', title: '', nodes: [] }, binder);
  return binder.problems.length ? undefined : bound;
}

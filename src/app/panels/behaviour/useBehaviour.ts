import type { Model } from '../../../core/net/model.ts';
import { FiringRule } from '../../../core/states/firingRule.ts';
import { structureKey } from '../../../core/states/structureKey.ts';
import { useInquiry } from '../../workers/inquiry.ts';

const keys = new WeakMap<Model, string>();

/** Changes with the state graph and the names, and not with a rate, unless one reads the marking and so may stall. */
function behaviourKey(model: Model): string {
  let key = keys.get(model);
  if (key === undefined) {
    const rule = new FiringRule(model);
    const names = [...model.places, ...model.transitions].map(({ name }) => name);
    const varying = model.transitions.flatMap((_, t) =>
      rule.speed(t)?.reads.length ? [rule.speed(t)?.expression] : [],
    );
    key = structureKey(rule) + JSON.stringify([names, varying, varying.length ? [...model.parameters] : []]);
    keys.set(model, key);
  }
  return key;
}

export const useBehaviour = () => useInquiry('behaviour', {}, behaviourKey);

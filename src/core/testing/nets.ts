import { solve } from '../methods/solve.ts';
import { Workspace } from '../methods/workspace.ts';
import { requireModel } from '../net/compile.ts';
import { restoreNet } from '../net/restore.ts';
import { Task } from '../task.ts';

export const exp = (rate, rest = {}) => ({ delay: { type: 'exponential', rate }, ...rest });
export const immediate = (weight = 1, rest = {}) => ({ delay: { type: 'immediate' }, weight, ...rest });

/**
 * A net in few words. A transition is `[flow, fields]`, where the flow reads `a 2*b !c -> d`: `!` marks an inhibitor
 * arc. Places that only flows mention start empty.
 */
export function netOf({ places = {}, transitions = {}, parameters = {}, measures = {}, ...rest }) {
  const known = new Map(Object.entries(places));
  const arcs = [];
  for (const [name, [flow]] of Object.entries(transitions)) {
    flow.split('->').forEach((side, isOutput) => {
      for (const word of side.split(' ').filter(Boolean)) {
        const [, inhibits, count = '1', place] = word.match(/^(!)?(?:(.+)\*)?(.+)$/);
        if (!known.has(place)) known.set(place, 0);
        arcs.push({
          ...(isOutput ? { from: name, to: place } : { from: place, to: name }),
          multiplicity: /^\d+$/.test(count) ? Number(count) : count,
          type: inhibits ? 'inhibitor' : 'normal',
        });
      }
    });
  }
  return restoreNet({
    parameters: Object.entries(parameters).map(([name, value]) => ({ name, value })),
    places: [...known].map(([name, place]) => ({ name, ...(typeof place === 'object' ? place : { tokens: place }) })),
    transitions: Object.entries(transitions).map(([name, [, fields]]) => ({ name, ...fields })),
    arcs,
    measures: Object.entries(measures).map(([name, expression]) => ({ name, expression })),
    ...rest,
  }).net;
}

/** M/M/1/K. */
export const queue = (lam, mu, K, measures = {}) =>
  netOf({
    parameters: { lam, mu, K },
    places: { free: 'K' },
    transitions: { arrive: ['free -> queue', exp('lam')], serve: ['queue -> free', exp('mu')] },
    measures,
  });

export const freshContext = () => ({ task: new Task(), workspace: new Workspace() });

export const solveNet = (net, question = {}, context = freshContext()) => solve(requireModel(net), question, context);

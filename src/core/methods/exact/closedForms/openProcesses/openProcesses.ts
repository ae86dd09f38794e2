import type { Model } from '../../../../net/model.ts';
import { transitionsWhere } from '../../../../net/model.ts';
import { type Objection, objectionBy } from '../../../../net/objection.ts';
import { type Processes, openProcesses as recognise } from '../../../../structure/classes/processes.ts';
import { extensionsOf } from '../../../../structure/extensions.ts';
import { namesAt, type PtNet, ptNetOf } from '../../../../structure/ptNet.ts';
import { listNames } from '../../../../text.ts';
import { delayObjections } from '../../../objections.ts';
import { examined } from '../examined.ts';
import { plainNetObjections } from '../plainNets.ts';
import { type Findings, findingsOf, requireErgodic } from './findings.ts';
import { flowsOf } from './flows.ts';
import { flowResults } from './results.ts';

declare module '../../../solution.ts' {
  interface Explanations {
    openProcesses: Findings;
  }
}

/** Totally open systems of Markovian sequential processes (Campos and Silva, theorems 4.4 to 4.6, 5.1 and 5.2). */
export const openProcesses = examined<Processes>(
  async (model, _, { task }) => {
    const net = ptNetOf(model);
    const { breaches, processes } = await recognise(net, task);
    const { capacities, priorities } = extensionsOf(model);
    const objections = [
      ...breaches.flatMap(({ reason, nodes }) => objectionBy(reason, nodes)),
      ...plainNetObjections(model),
      ...delayObjections(model, ['immediate', 'exponential'], 'the machines must be Markovian'),
      ...objectionBy(
        'A rate that reads the marking',
        transitionsWhere(model, ({ delay }) => delay.type === 'exponential' && delay.rate.constant === undefined),
      ),
      ...(processes
        ? machineObjections(model, net, processes)
        : [...objectionBy('A place with a capacity', capacities), ...objectionBy('Goes before a rival', priorities)]),
    ];
    return processes && !objections.length ? processes : objections;
  },

  async (processes, model, _, { task }) => {
    const net = ptNetOf(model);
    const flows = await flowsOf(model, net, processes, task);
    const findings = findingsOf(net, processes, flows);
    requireErgodic(findings);
    const results = await flowResults(model, net, processes, flows.throughput);
    const open = net.places.filter((name) => !results.places.has(name));
    return {
      method: 'open-processes',
      kind: 'exact',
      ...results,
      warnings: open.length ? [`The flow equations do not fix the mean tokens of ${listNames(open)}.`] : [],
      explanation: { openProcesses: findings },
    };
  },
);

/** Within a machine a capacity of 1 changes nothing, and neither does a priority over another machine. */
function machineObjections(model: Model, net: PtNet, { machines, buffers }: Processes): Objection[] {
  const rank = (t: number) =>
    model.transitions[t].delay.type === 'immediate' ? model.transitions[t].priority : -Infinity;
  const rivals = (t: number) => [...net.pre.keys()].filter((other) => net.pre[other].has(placeBefore(t)));
  const inner = new Set(machines.flatMap(({ places }) => places));
  const placeBefore = (t: number) => [...net.pre[t].keys()].find((place) => inner.has(place)) ?? -1;
  const overruled = [...net.pre.keys()].filter((t) => rivals(t).some((other) => rank(other) > rank(t)));
  const timeless = machines.filter(
    ({ transitions }, index) =>
      !buffers.some(({ to }) => to === index) && transitions.every((t) => rank(t) > -Infinity),
  );
  return [
    ...objectionBy(
      'A place with a capacity',
      model.places
        .filter(({ capacity }, place) => capacity < (inner.has(place) ? 1 : Infinity))
        .map(({ name }) => name),
    ),
    ...objectionBy('Never fires, since an immediate rival goes first', namesAt(net.transitions, overruled)),
    ...objectionBy(
      'A machine that takes no time and waits for nothing',
      timeless.flatMap(({ transitions }) => namesAt(net.transitions, transitions)),
    ),
  ];
}

// Haddad and Moreaux, section 4.3.1, after Campos, Colom, Jungnitz and Silva (1994).

import { isImmediate } from '../../../net/model.ts';
import { objection } from '../../../net/objection.ts';
import { markedGraph } from '../../../structure/classes/local.ts';
import { blockedCircuit, linksOf, tSystemOf } from '../../../structure/tSystem.ts';
import type { Task } from '../../../task.ts';
import { analysisBy } from '../decomposition/analysis.ts';
import { connectionObjections, deadlockObjections, objectionsFrom } from '../decomposition/assumptions.ts';
import type { Part } from '../decomposition/technique.ts';
import { abstractPart } from './abstraction.ts';
import { proposeCut } from './proposal.ts';
import { Sizes } from './sizes.ts';

export const markedGraphCut = analysisBy({
  id: 'marked-graph-cut',
  async recognise(net, model, task) {
    const objections = [
      ...objectionsFrom(markedGraph(net).breaches, 'The net is not a marked graph. '),
      ...(await connectionObjections(net, task)),
    ];
    if (objections.length) return objections;
    if (net.transitions.length < 2) return [objection('The net has fewer than two transitions to cut between.')];
    const system = tSystemOf(net.transitions.length, linksOf(net));
    const circuit = await blockedCircuit(system, task);
    if (circuit.length) return deadlockObjections(net, circuit);
    const immediate = model.transitions.map(isImmediate);
    let sizes: Sizes | undefined;
    const sizesOf = async (task: Task) => (sizes ??= await Sizes.of(system, immediate, task));
    return {
      candidates: system.links.filter(({ from, to }) => from !== to).map(({ place }) => place),
      whyNoCandidate: (place) => `it only leads from ${net.transitions[system.links[place].from]} back to it`,
      propose: async (task) => proposeCut(await sizesOf(task), task),
      async partsOf({ parts }, drafter, task) {
        const observed = (await sizesOf(task)).observedIn(parts.map(({ transitions }) => transitions));
        const abstracted: Part[] = [];
        for (const subnet of parts) abstracted.push(await abstractPart(system, subnet, observed, drafter, task));
        return abstracted;
      },
    };
  },
});

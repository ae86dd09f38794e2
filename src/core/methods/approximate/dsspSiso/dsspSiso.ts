// Pérez-Jiménez, Campos and Silva, section 4. By theorem 4.2 the subsystems are live and bounded when the net is, but
// they may have markings that it has not.

import { isImmediate } from '../../../net/model.ts';
import { objection } from '../../../net/objection.ts';
import { namesAt } from '../../../structure/ptNet.ts';
import { blockedCircuit, type Link, leastLeads, logMarkings } from '../../../structure/tSystem.ts';
import type { Task } from '../../../task.ts';
import { counted, listNames } from '../../../text.ts';
import { analysisBy } from '../decomposition/analysis.ts';
import { deadlockObjections, recogniseDssp } from '../decomposition/assumptions.ts';
import { aggregatePart } from './aggregation.ts';
import { type ReducedSystem, reducedSystemOf } from './reducedSystem.ts';

/** Two buffers that split the net, and the machines that the first leads to. */
interface SisoCut {
  links: [Link, Link];
  side: Set<number>;
}

export const dsspSiso = analysisBy({
  id: 'dssp-siso',
  async recognise(net, model, task) {
    const processes = await recogniseDssp(net, task);
    if (Array.isArray(processes)) return processes;
    const system = reducedSystemOf(net, processes);
    if (Array.isArray(system)) return system;
    const objections = deadlockObjections(net, await blockedCircuit(system, task));
    const cuts = await sisoCutsOf(system, task);
    if (!cuts.length) {
      const buffers = system.links.map(({ place }) => net.places[place]);
      objections.push(
        objection('No two buffers split the net into parts with one input and one output each.', buffers),
      );
    }
    if (objections.length) return objections;
    const timedSteps = system.machines.map(
      ({ transitions }) => transitions.filter((t) => !isImmediate(model.transitions[t])).length,
    );
    const candidates = new Set(cuts.flatMap(({ links }) => links.map(({ place }) => place)));
    return {
      candidates: [...net.places.keys()].filter((p) => candidates.has(p)),
      whyNoCandidate: (p) =>
        system.links.some(({ place }) => place === p)
          ? 'there is no second buffer with which it splits the net'
          : 'it is no buffer between two state machines',
      cutObjections: ({ places }) => {
        const names = namesAt(net.places, places);
        const message = `A cut must be two buffers, one into a part and one out of it, but this one has ${counted(names.length, 'buffer')}: ${listNames(names)}.`;
        return places.length === 2 ? [] : [objection(message, names)];
      },
      propose: (task) => smallestCut(system, cuts, timedSteps, task),
      partsOf: async ({ parts: [first, second] }, drafter, task) => [
        await aggregatePart(system, first, drafter, task),
        await aggregatePart(system, second, drafter, task),
      ],
    };
  },
});

/** The system is strongly connected, so two buffers that split it run in opposite directions. */
async function sisoCutsOf({ links, machines }: ReducedSystem, task: Task): Promise<SisoCut[]> {
  const touching = machines.map((_, m) => links.filter(({ from, to }) => from === m || to === m));
  const cuts: SisoCut[] = [];
  for (const [at, input] of links.entries()) {
    for (const output of links.slice(at + 1)) {
      const side = new Set([input.to]);
      for (const m of side) {
        for (const link of touching[m]) if (link !== input && link !== output) side.add(link.from).add(link.to);
      }
      if (side.size < machines.length) cuts.push({ links: [input, output], side });
      if (task.due) await task.pause();
    }
  }
  return cuts;
}

/** The cut whose larger subsystem has the fewest states: its buffers' markings times the steps of each whole machine. */
async function smallestCut(system: ReducedSystem, cuts: SisoCut[], timedSteps: number[], task: Task) {
  const all = [...system.machines.keys()];
  const leads = await leastLeads(system, system.links, all, task);
  let best = { size: Infinity, places: [] as number[] };
  for (const { links, side } of cuts) {
    const sizes = [true, false].map((inside) => {
      const whole = all.filter((m) => side.has(m) === inside);
      const seen = all.filter((m) => whole.includes(m) || links.some(({ from, to }) => from === m || to === m));
      return whole.reduce((log, m) => log + Math.log(timedSteps[m] || 1), logMarkings(system, leads, seen));
    });
    const size = Math.max(...sizes);
    if (size < best.size) best = { size, places: links.map(({ place }) => place) };
    if (task.due) await task.pause({ stage: 'Choosing a cut' });
  }
  return best.places;
}

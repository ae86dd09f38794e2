// Pérez-Jiménez, Campos and Silva, section 3. By theorem 3.1 a subsystem has the markings of the net on the buffers and
// on the machines that it keeps whole.
import type { Buffer } from '../../../structure/classes/processes.ts';
import type { Subnet } from '../../../structure/graph.ts';
import type { PtNet } from '../../../structure/ptNet.ts';
import { analysisBy } from '../decomposition/analysis.ts';
import { recogniseDssp } from '../decomposition/assumptions.ts';
import { placesBetween } from '../decomposition/cut.ts';
import { type Drafter, joinPieces } from '../decomposition/drafter.ts';
import type { Part } from '../decomposition/technique.ts';
import { type Outline, outlineOf, reduceMachine } from './reduceMachine.ts';

export const dsspMachines = analysisBy({
  id: 'dssp-machines',
  async recognise(net, model, task) {
    const processes = await recogniseDssp(net, task);
    if (Array.isArray(processes)) return processes;
    const { machines, buffers } = processes;
    const outlines = machines.map((machine) => outlineOf(net, model, machine));
    const transitionsOf = (group: number[]) => group.flatMap((m) => machines[m].transitions);
    return {
      candidates: placesBetween(
        net,
        machines.map(({ transitions }) => transitions),
      ),
      whyNoCandidate: () => 'it is no buffer between two state machines',
      propose: async () => placesBetween(net, groupMachines(outlines, buffers).map(transitionsOf)),
      partsOf: async ({ parts }, drafter) => parts.map((subnet) => partOf(net, outlines, subnet, drafter)),
    };
  },
});

/**
 * A subsystem has about the skeleton's states times the growth of each machine that it keeps whole. So the machine that
 * grows most sets the size, and neighbours share a part, which spares an approximation, while they stay within it.
 */
function groupMachines(outlines: Outline[], buffers: Buffer[]): number[][] {
  const growths = outlines.map(
    ({ timed, kept }) => (timed.length || 1) / (timed.filter((p) => kept.has(p)).length || 1),
  );
  const growthOf = (group: number[]) => group.reduce((product, m) => product * growths[m], 1);
  const most = Math.max(...growths);
  let groups = outlines.map((_, m) => [m]);
  while (groups.length > 2) {
    const [merged] = buffers
      .flatMap(({ from, to }) => from.map((m) => groups.filter((group) => group.includes(m) || group.includes(to))))
      .filter((pair) => pair.length === 2 && growthOf(pair.flat()) <= most)
      .sort((a, b) => growthOf(a.flat()) - growthOf(b.flat()));
    if (!merged) break;
    groups = [...groups.filter((group) => !merged.includes(group)), merged.flat()];
  }
  return groups;
}

function partOf(net: PtNet, outlines: Outline[], subnet: Subnet, drafter: Drafter): Part {
  const own = outlines.filter(({ machine }) => subnet.transitions.includes(machine.transitions[0]));
  const reductions = own.map((outline) => reduceMachine(net, outline, drafter));
  const whole = drafter.copy(subnet);
  const inMachines = new Set(own.flatMap(({ machine }) => machine.places.map((p) => net.places[p])));
  const buffers = whole.places.filter(({ name }) => !inMachines.has(name));
  const reduced = joinPieces(...reductions.map(({ piece }) => piece), { places: buffers });
  const left = new Set([...reduced.places, ...reduced.transitions].map(({ name }) => name));
  const arcs = whole.arcs.filter(
    ({ from, to }) => left.has(from) && left.has(to) && buffers.some(({ name }) => name === from || name === to),
  );
  return { whole, reduced: joinPieces(reduced, { arcs }), standIns: reductions.flatMap(({ standIns }) => standIns) };
}

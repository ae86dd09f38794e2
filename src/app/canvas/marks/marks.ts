import type { Failure } from '../../../core/errors.ts';
import type { ImplicitPlace } from '../../../core/methods/bounds/implicit.ts';
import type { NamedSemiflow } from '../../../core/methods/bounds/nameSemiflow.ts';
import type { Solution } from '../../../core/methods/solution.ts';
import { formatNumber } from '../../../core/text.ts';
import { decompositionOf, groupLetter, machineLabel, nodesOfSemiflow } from '../../panels/methods/found.ts';

export interface Tag {
  text: string;
  isWarning?: boolean;
}

/** What a method found, as it is drawn on the net. */
export interface Marks {
  /** Each has a colour, and its label stands at each of its nodes. */
  groups?: { label: string; nodes: string[] }[];
  /** The nodes that hold the net back, and the arcs among them. */
  band?: string[];
  tags?: Map<string, Tag>;
  cut?: string[];
  ghosts?: ImplicitPlace[];
}

const bandOf = (semiflow: NamedSemiflow, text: string, at = semiflow.transitions[0]): Marks => ({
  band: nodesOfSemiflow(semiflow),
  tags: new Map([[at, { text }]]),
});

/** Its name stands at the transition with the greatest demand. */
export function bottleneckMarks(solution: Solution | undefined): Marks {
  const found = solution?.explanation?.['bounds-semiflow'];
  if (!found) return {};
  const demand = (name: string) => found.transitions.get(name)?.demand ?? 0;
  const [busiest] = [...found.bottleneck.transitions].sort((a, b) => demand(b) - demand(a));
  return bandOf(found.bottleneck, 'bottleneck', busiest);
}

export function boundsMarks(solution: Solution): Marks {
  const { explanation = {} } = solution;
  const { 'bounds-implicit': implicit, 'bounds-circuits': walk, 'bounds-queueing': queueing } = explanation;
  if (implicit) return { ...bandOf(implicit.bottleneck, 'bottleneck'), ghosts: implicit.places };
  if (queueing) return bandOf(queueing.component, 'slowest component');
  if (!walk) return bottleneckMarks(solution);
  const groups = walk.circuits.map(({ places, transitions }, at) => ({
    label: groupLetter(at),
    nodes: [...places, ...transitions],
  }));
  return { groups };
}

/** Of the methods that are not bounds. Most find nothing that could be drawn. */
export function structureMarks(solution: Solution): Marks | undefined {
  const { qbd, productForm, openProcesses } = solution.explanation ?? {};
  if (qbd) return { tags: new Map([[qbd.place, { text: `unbounded · repeats from ${qbd.repeatsFrom}` }]]) };
  if (productForm) {
    const { invariants = [], factors } = productForm;
    const open = factors.filter(({ unbounded }) => unbounded);
    return {
      groups: invariants.map(({ weights }, at) => ({ label: groupLetter(at), nodes: [...weights.keys()] })),
      tags: new Map(open.map(({ places }) => [places[0], { text: 'unbounded' }])),
    };
  }
  if (openProcesses) {
    const { machines, buffers } = openProcesses;
    const condition = ({ inflow, capacity, margin }: (typeof buffers)[number]) =>
      `${formatNumber(inflow, 3)} < ${formatNumber(capacity, 3)} · margin ${formatNumber(margin, 3)}`;
    return {
      groups: machines.map(({ places, transitions }, at) => ({
        label: machineLabel(at),
        nodes: [...places, ...transitions],
      })),
      tags: new Map(buffers.map((buffer) => [buffer.place, { text: condition(buffer) }])),
    };
  }
  const decomposition = decompositionOf(solution);
  return (
    decomposition && {
      cut: decomposition.cut,
      groups: decomposition.parts.map(({ places, transitions }, at) => ({
        label: String(at + 1),
        nodes: [...places, ...transitions],
      })),
    }
  );
}

/** The places that a proof of instability names. */
export function failureMarks(failure: Failure | undefined, isPlace: (name: string) => boolean): Marks {
  if (failure?.code !== 'not-ergodic') return {};
  return { tags: new Map(failure.nodes.filter(isPlace).map((name) => [name, { text: 'unstable', isWarning: true }])) };
}

import type { Extensions } from '../../../core/structure/extensions.ts';
import { listNames } from '../../../core/text.ts';
import { useStructure } from '../../store/structure.ts';
import { Lit } from './Rows.tsx';

const LABELS: Record<keyof Extensions, string> = {
  inhibitors: 'Inhibitor arcs to',
  guards: 'Guards, or rates or weights that can be 0, at',
  priorities: 'Priority over rivals at',
  capacities: 'Capacities at',
  variableArcs: 'Marking-dependent arcs at',
  servers: 'Several servers at',
};

/** What can forbid a firing that the arcs allow. */
export const RESTRICTIONS = ['inhibitors', 'guards', 'priorities', 'capacities'] as const;
/** All that makes a net behave otherwise than its plain arcs. */
export const EXTENSIONS = [...RESTRICTIONS, 'variableArcs'] as const;

/** Says what a verdict overlooks, if the net has any of it, and where. */
export function Caveat({ about, children }: { about: readonly (keyof Extensions)[]; children: string }) {
  const extensions = useStructure(({ present }) => present?.extensions);
  const kinds = about.filter((kind) => extensions?.[kind].length);
  if (!extensions || !kinds.length) return null;
  return (
    <div className="structure-caveat" role="note">
      <p>{children}</p>
      {kinds.map((kind) => (
        <Lit key={kind} nodes={extensions[kind]}>
          {LABELS[kind]} {listNames(extensions[kind], 4)}
        </Lit>
      ))}
    </div>
  );
}

export function ThreePhaseCaveat({ children }: { children: string }) {
  if (!useStructure(({ present }) => present?.model.net.firing === 'three-phase')) return null;
  return (
    <p className="structure-caveat" role="note">
      Firing is three-phase: {children}
    </p>
  );
}

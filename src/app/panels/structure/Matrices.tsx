import { useMemo, useState } from 'react';
import { incidence } from '../../../core/structure/ptNet.ts';
import { useStructure } from '../../store/structure.ts';
import { CopyButton } from '../../ui/numbers/CopyButton.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { Caveat } from './Caveat.tsx';
import { MatrixGrid } from './MatrixGrid.tsx';
import { Section } from './Section.tsx';
import { usePart } from './usePart.ts';

const MATRICES = ['Pre', 'Post', 'Incidence'] as const;

export function Matrices() {
  const [shown, setShown] = useState<(typeof MATRICES)[number]>('Incidence');
  const part = usePart('algebra');
  const net = useStructure(({ present }) => present?.subject.net);
  const columns = useMemo(
    () => net && (shown === 'Incidence' ? incidence(net) : shown === 'Pre' ? net.pre : net.post),
    [net, shown],
  );
  if (!net || !columns) return null;
  const { places, transitions } = net;
  const rank = part.found && (part.found.answer.rank ?? 'undecided');
  const table = () => [
    [shown, ...transitions],
    ...places.map((name, p) => [name, ...columns.map((column) => column.get(p) ?? 0)]),
  ];
  return (
    <Section
      title="Matrices"
      gist={`${places.length} × ${transitions.length}, rank ${rank ?? '…'}`}
      meaning="What each transition takes (Pre), gives (Post) and changes (incidence, C = Post − Pre). The rank is that of C."
      standing={part}
    >
      <CopyButton label={`Copy the ${shown} matrix`} table={table} />
      <Segmented
        label="Matrix"
        options={MATRICES.map((value) => ({ value, label: value }))}
        value={shown}
        onChange={(matrix) => setShown(matrix)}
      />
      <MatrixGrid label={`${shown} matrix`} places={places} transitions={transitions} columns={columns} />
      <Caveat about={['variableArcs']}>An arc that reads the marking counts as 1 here.</Caveat>
    </Section>
  );
}

import type { ReactNode } from 'react';
import { namesAt, type PtNet } from '../../../core/structure/ptNet.ts';
import { listNames } from '../../../core/text.ts';
import { Caveat, ThreePhaseCaveat } from './Caveat.tsx';
import { ListSection } from './ListSection.tsx';
import { Lit } from './Rows.tsx';
import { usePart } from './usePart.ts';

interface PlaceSetsProps {
  kind: 'siphons' | 'traps';
  title: string;
  meaning: string;
  children: ReactNode;
}

function PlaceSets({ kind, children, ...words }: PlaceSetsProps) {
  const row = (set: number[], net: PtNet) => (
    <Lit nodes={namesAt(net.places, set)} aside={set.some((p) => net.marking[p]) ? 'marked' : <b>empty</b>}>
      {listNames(namesAt(net.places, set), 24)}
    </Lit>
  );
  const table = (sets: number[][], net: PtNet) => [[words.title], ...sets.map((set) => namesAt(net.places, set))];
  return (
    <ListSection {...words} none="There are none." part={usePart(kind)} row={row} table={table}>
      <Caveat about={['variableArcs']}>Unsafe: an arc that reads the marking may carry no token at all.</Caveat>
      {children}
    </ListSection>
  );
}

export function Siphons() {
  return (
    <PlaceSets
      kind="siphons"
      title="Minimal siphons"
      meaning="Places that, once all empty, stay empty. Their transitions are then dead."
    >
      <Caveat about={['inhibitors', 'guards', 'capacities']}>
        The net may also stop while every siphon is marked.
      </Caveat>
      <ThreePhaseCaveat>a siphon is empty only when no running firing holds its tokens.</ThreePhaseCaveat>
    </PlaceSets>
  );
}

export function Traps() {
  return (
    <PlaceSets
      kind="traps"
      title="Minimal traps"
      meaning="Places that, once any of them holds a token, are never all empty again."
    >
      <ThreePhaseCaveat>a trap’s last token may be inside a running firing.</ThreePhaseCaveat>
    </PlaceSets>
  );
}

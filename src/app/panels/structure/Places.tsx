import { useStructure } from '../../store/structure.ts';
import { Caveat, EXTENSIONS, ThreePhaseCaveat } from './Caveat.tsx';
import { ListSection } from './ListSection.tsx';
import { Lit, Rows } from './Rows.tsx';
import { Section } from './Section.tsx';
import { usePart } from './usePart.ts';

interface PlaceBound {
  name: string;
  bound: bigint | 'none' | undefined;
  isCapacity: boolean;
}

function gistOf(bounds: PlaceBound[]): string {
  const open = bounds.filter(({ bound }) => bound === 'none').length;
  if (open) return `${open} with no bound`;
  if (bounds.some(({ bound }) => bound === undefined)) return 'undecided';
  return `at most ${bounds.reduce((most, { bound }) => (typeof bound === 'bigint' && bound > most ? bound : most), 0n)}`;
}

export function PlaceBounds() {
  const part = usePart('bounds');
  const { found } = part;
  const places = useStructure(({ present }) => present?.model.places);
  const capacities = new Map(places?.map(({ name, capacity }) => [name, capacity]));
  const bounds = found?.answer.map((bound, p): PlaceBound => {
    const name = found.net.places[p];
    const capacity = capacities.get(name) ?? Infinity;
    const isCapacity = capacity < (typeof bound === 'bigint' ? bound : Infinity);
    return { name, bound: isCapacity ? BigInt(capacity) : bound, isCapacity };
  });
  const row = ({ name, bound, isCapacity }: PlaceBound) => {
    const text = bound === 'none' ? 'no bound' : bound === undefined ? 'undecided' : `≤ ${bound}`;
    return (
      <Lit nodes={[name]} aside={isCapacity ? `capacity, ${text}` : text}>
        {name}
      </Lit>
    );
  };
  return (
    <Section
      title="Place bounds"
      gist={bounds && gistOf(bounds)}
      meaning="The most tokens that the state equation M = M₀ + Cσ allows. The net may never get so far."
      standing={part}
    >
      {bounds && <Rows items={bounds} row={row} first={20} />}
      <Caveat about={EXTENSIONS}>
        The bounds hold, but may be loose, and a place without one may still be bounded.
      </Caveat>
    </Section>
  );
}

export function ImplicitPlaces() {
  const part = usePart('implicit');
  return (
    <ListSection
      title="Implicit places"
      gistOfNone="none found"
      meaning="Never the only place that holds a transition back. Any one of them can be removed without changing what can fire."
      none="The state equation proves none."
      part={part}
      row={(p, { places }) => <Lit nodes={[places[p]]}>{places[p]}</Lit>}
    >
      {!!part.found?.answer.items.length && (
        <>
          <Caveat about={['servers']}>Removing one may still change the timing, by letting more servers work.</Caveat>
          <ThreePhaseCaveat>removing one is unsafe, since it may limit how many firings overlap.</ThreePhaseCaveat>
        </>
      )}
    </ListSection>
  );
}

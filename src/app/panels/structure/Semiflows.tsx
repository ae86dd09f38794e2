import { useMemo } from 'react';
import { quoteName } from '../../../core/net/expressions/syntax.ts';
import type { Sparse } from '../../../core/numerics/integer/vector.ts';
import { lawBreakers } from '../../../core/structure/extensions.ts';
import { namesAt, type PtNet } from '../../../core/structure/ptNet.ts';
import { conservedTokens } from '../../../core/structure/semiflows.ts';
import { counted, listNames } from '../../../core/text.ts';
import { useStructure } from '../../store/structure.ts';
import { Caveat, RESTRICTIONS, ThreePhaseCaveat } from './Caveat.tsx';
import { ListSection } from './ListSection.tsx';
import { Lit } from './Rows.tsx';
import { usePart } from './usePart.ts';

const MOST_TERMS = 24;

/** "a + 2·b". A line may break before a plus sign. */
function writeSum(semiflow: Sparse, term: (index: number) => string): string {
  const terms = [...semiflow].map(([index, weight]) => (weight === 1 ? term(index) : `${weight}·${term(index)}`));
  const rest = terms.length > MOST_TERMS ? [`… (${counted(terms.length - MOST_TERMS, 'more term')})`] : [];
  return [...terms.slice(0, MOST_TERMS), ...rest].join(' +\u00a0');
}

const tableOf = (names: readonly string[], semiflows: Sparse[]) => [
  [...names],
  ...semiflows.map((semiflow) => names.map((_, index) => semiflow.get(index) ?? 0)),
];

/** A P-semiflow's places with the transitions between them, so that its arcs light too. */
function subnetOfPlaces({ places, transitions, pre }: PtNet, law: Sparse): string[] {
  return [...namesAt(places, law.keys()), ...transitions.filter((_, t) => [...pre[t].keys()].some((p) => law.has(p)))];
}

export function PSemiflows() {
  const part = usePart('pSemiflows');
  const { isStale } = part;
  const model = useStructure(({ present }) => present?.model);
  const breakersOf = useMemo(() => (model && !isStale ? lawBreakers(model) : () => []), [model, isStale]);
  const row = (law: Sparse, net: PtNet) => {
    const breakers = breakersOf(law);
    const tokens = conservedTokens(law, net);
    return (
      <Lit nodes={subnetOfPlaces(net, law)}>
        {writeSum(law, (p) => `#${quoteName(net.places[p])}`)} <b>{`=\u00a0${tokens}`}</b>
        {breakers.length > 0 && <small>Unsafe: marking-dependent arcs at {listNames(breakers)} may break it.</small>}
        {!breakers.length && tokens === 0n && <small>These places never hold a token.</small>}
      </Lit>
    );
  };
  return (
    <ListSection
      title="P-semiflows"
      meaning="Conservation laws: no firing changes these sums."
      none="No sum of tokens is conserved."
      part={part}
      row={row}
      table={(laws, net) => tableOf(net.places, laws)}
      startsOpen
    >
      <ThreePhaseCaveat>count the tokens that running firings have taken.</ThreePhaseCaveat>
    </ListSection>
  );
}

export function TSemiflows() {
  const part = usePart('tSemiflows');
  const row = (cycle: Sparse, { places, transitions, pre }: PtNet) => (
    <Lit nodes={[...cycle.keys()].flatMap((t) => [transitions[t], ...namesAt(places, pre[t].keys())])}>
      {writeSum(cycle, (t) => transitions[t])}
    </Lit>
  );
  return (
    <ListSection
      title="T-semiflows"
      meaning="Cycles: these firings together restore the marking."
      none="No firings restore the marking."
      part={part}
      row={row}
      table={(cycles, net) => tableOf(net.transitions, cycles)}
      startsOpen
    >
      {!!part.found?.answer.items.length && (
        <Caveat about={RESTRICTIONS}>Some of these cycles may never get to fire.</Caveat>
      )}
      <Caveat about={['variableArcs']}>Unsafe: an arc that reads the marking counts as 1 here.</Caveat>
    </ListSection>
  );
}

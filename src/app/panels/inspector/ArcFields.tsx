import { type Arc, arcKey } from '../../../core/net/schema.ts';
import { useDocument } from '../../store/document.ts';
import { select, useSelection } from '../../store/selection.ts';
import { AmountField, property } from './AmountField.tsx';
import type { Targets } from './targets.ts';

export function ArcFields({ targets }: { targets: Targets<Arc> }) {
  const { places, arcs } = useDocument(({ net }) => net);
  const { items } = targets;
  const inhibits = items.every(({ type }) => type === 'inhibitor');
  const type = inhibits ? 'normal' : 'inhibitor';
  const placeNames = new Set(places.map(({ name }) => name));
  const taken = new Set(arcs.map(arcKey));
  const changedKeys = items.map((arc) => arcKey({ ...arc, type }));
  const objection = items.some(({ from }) => !placeNames.has(from))
    ? 'Only an arc from a place can inhibit.'
    : items.some((arc, index) => arc.type !== type && taken.has(changedKeys[index]))
      ? 'These nodes already have an arc of the other kind.'
      : undefined;

  const changeType = () => {
    const selection = useSelection.getState();
    targets.update((draft) => {
      draft.type = type;
    });
    select({ ...selection, arcs: changedKeys });
  };

  return (
    <>
      <AmountField {...property('multiplicity', 1)} targets={targets} label="Multiplicity" reads="marking" />
      <label className="checkbox">
        <input type="checkbox" checked={inhibits} disabled={!!objection} onChange={changeType} />
        Inhibitor
      </label>
      <p className="muted inspector-hint">
        {objection ?? 'An inhibitor blocks the transition while the place holds this many tokens or more.'}
      </p>
    </>
  );
}

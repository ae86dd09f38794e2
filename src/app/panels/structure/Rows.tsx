import { type ReactNode, useState } from 'react';
import type { Listing } from '../../../core/numerics/integer/annullers.ts';
import type { Breach } from '../../../core/structure/classes/verdict.ts';
import { formatCount, listNames } from '../../../core/text.ts';
import { Button } from '../../ui/Button.tsx';
import { useLights } from '../../ui/useLights.ts';
import { bringIntoView } from '../problems/goTo.ts';

const FIRST_ROWS = 8;
const MORE_ROWS = 50;

/** Lights its nodes on the canvas when pointed at, focused or tapped. */
export function Lit({ nodes, children, aside }: { nodes: string[]; children: ReactNode; aside?: ReactNode }) {
  const lights = useLights(nodes);
  const show = () => {
    lights.onFocus();
    bringIntoView(nodes[0]);
  };
  return (
    <button type="button" className="structure-row" {...lights} onClick={show}>
      <span>{children}</span>
      {aside && <span className="structure-aside">{aside}</span>}
    </button>
  );
}

interface RowsProps<Item> {
  items: readonly Item[];
  row(item: Item): ReactNode;
  /** Stands in for an empty list. */
  none?: string;
  first?: number;
}

/** The first few rows of a list, and more on request. */
export function Rows<Item>({ items, row, none, first = FIRST_ROWS }: RowsProps<Item>) {
  const [most, setMost] = useState(first);
  if (!items.length) return none && <p>{none}</p>;
  // A button that hides two rows would save nothing.
  const shown = items.length > most + 2 ? items.slice(0, most) : items;
  const hidden = items.length - shown.length;
  return (
    <>
      <ul>
        {shown.map((item, index) => (
          <li key={index}>{row(item)}</li>
        ))}
      </ul>
      {hidden > 0 && (
        <Button variant="link" className="structure-more" onClick={() => setMost(most + MORE_ROWS)}>
          {hidden > MORE_ROWS + 2 ? `Show ${MORE_ROWS} more of ${formatCount(hidden)}` : `Show ${hidden} more`}
        </Button>
      )}
    </>
  );
}

export function Breaches({ breaches }: { breaches: Breach[] }) {
  return breaches.map(({ reason, nodes }) => (
    <Lit key={reason} nodes={nodes}>
      <span className="muted">{reason}:</span> {listNames(nodes)}
    </Lit>
  ));
}

export function countOf({ items, complete }: Listing<unknown>, none = 'none'): string {
  if (complete) return items.length ? formatCount(items.length) : none;
  return items.length ? `at least ${formatCount(items.length)}` : 'undecided';
}

export function PartialNote({ listing, isProvisional }: { listing: Listing<unknown>; isProvisional?: boolean }) {
  if (listing.complete) return null;
  return (
    <p className="structure-caveat" role="status">
      This list is partial: {isProvisional ? 'the search goes on.' : 'the search stopped at its budget.'}
    </p>
  );
}

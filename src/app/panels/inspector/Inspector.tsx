import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, Suspense } from 'react';
import { nameObjection } from '../../../core/net/edits/names.ts';
import { counted } from '../../../core/text.ts';
import { focusCanvas } from '../../canvas/viewport.ts';
import { compiledOf } from '../../store/compiled.ts';
import { currentNet, useDocument } from '../../store/document.ts';
import { renameSelected, select, useSelection } from '../../store/selection.ts';
import { IconButton } from '../../ui/Button.tsx';
import { TextField } from '../../ui/fields/TextField.tsx';
import { onDemand } from '../../ui/onDemand.tsx';
import { AmountField, property } from './AmountField.tsx';
import { ArcFields } from './ArcFields.tsx';
import { arcTargets, placeTargets, transitionTargets } from './targets.ts';
import './Inspector.css';

const TransitionFields = onDemand(async () => (await import('./TransitionFields.tsx')).TransitionFields);

/** The properties of the selection. It shares the right panel, so it never covers or moves the canvas. */
export function Inspector() {
  // Dragging a node changes nothing that shows here.
  const net = useDocument(({ net, beforeGesture = net }) =>
    compiledOf(beforeGesture) === compiledOf(net) ? beforeGesture : net,
  );
  const selection = useSelection();
  const places = placeTargets(net, selection.nodes);
  const transitions = transitionTargets(net, selection.nodes);
  const arcs = arcTargets(net, selection.arcs);
  const nodes = [...places.items, ...transitions.items];
  const count = nodes.length + arcs.items.length;
  if (!count) return null;

  const group = ({ kind, items }: { kind: string; items: unknown[] }, fields: ReactNode) =>
    items.length > 0 && (
      <div className="fields">
        {items.length < count && <h3 className="caption">{counted(items.length, kind)}</h3>}
        {fields}
      </div>
    );
  const only = [places, transitions, arcs].find(({ items }) => items.length === count);
  const [arc] = arcs.items;

  return (
    <section className="inspector" aria-label="Properties" tabIndex={-1} onKeyDown={returnToNet}>
      <header>
        <h2 className="caption">{count === 1 ? only?.kind : counted(count, only?.kind ?? 'item')}</h2>
        {count === 1 &&
          (arc ? <span className="truncated">{`${arc.from} → ${arc.to}`}</span> : <NodeName name={nodes[0].name} />)}
        <IconButton icon={X} label="Close properties" className="inspector-close" onClick={close} />
      </header>
      {group(
        places,
        <>
          <AmountField {...property('tokens', 0)} targets={places} label="Tokens" width="half" />
          <AmountField
            {...property('capacity')}
            targets={places}
            label="Capacity"
            width="half"
            placeholder="unlimited"
          />
        </>,
      )}
      {group(
        transitions,
        <Suspense>
          <TransitionFields targets={transitions} />
        </Suspense>,
      )}
      {group(arcs, <ArcFields targets={arcs} />)}
    </section>
  );
}

/** Enter and Escape end the visit to a field, and the next keys are meant for the net. */
function returnToNet({ target, currentTarget }: KeyboardEvent): void {
  if (document.activeElement === document.body && currentTarget.contains(target as Node)) focusCanvas();
}

function close(): void {
  select();
  focusCanvas();
}

function NodeName({ name }: { name: string }) {
  const check = (text: string) => nameObjection(currentNet(), 'node', text.trim(), name);
  return <TextField label="Name" value={name} check={check} onChange={(text) => renameSelected(name, text.trim())} />;
}

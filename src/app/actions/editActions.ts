import { addMultiplicity } from '../../core/net/edits/arcs.ts';
import { allItems } from '../../core/net/edits/items.ts';
import { addTokens } from '../../core/net/edits/nodes.ts';
import { canCopy, copy, cut, duplicate, paste, removeSelection } from '../canvas/clipboard.ts';
import { soleSelection, typeIntoSelection } from '../canvas/keyboard.ts';
import { currentNet, edit, redo, undo, useDocument } from '../store/document.ts';
import { hasSelection, select, useSelection } from '../store/selection.ts';
import { inGroup } from './inGroup.ts';

const oneSelected = () => soleSelection() !== undefined;

function canCount(): boolean {
  const { nodes, arcs } = useSelection.getState();
  return arcs.size > 0 || currentNet().places.some(({ name }) => nodes.has(name));
}

/** A marquee catches arcs along with places, and then it is the tokens that are meant. */
function count(step: number): void {
  const { nodes, arcs } = useSelection.getState();
  edit((draft) => (nodes.size ? addTokens(draft, nodes, step) : addMultiplicity(draft, arcs, step)));
}

export const editActions = inGroup('Edit', [
  { id: 'undo', label: 'Undo', keys: ['Mod+z'], isEnabled: () => useDocument.getState().past.length > 0, run: undo },
  {
    id: 'redo',
    label: 'Redo',
    keys: ['Mod+Shift+z', 'Mod+y'],
    isEnabled: () => useDocument.getState().future.length > 0,
    run: redo,
  },
  { id: 'cut', label: 'Cut', keys: ['Mod+x'], nativeKeys: true, isEnabled: canCopy, run: cut },
  { id: 'copy', label: 'Copy', keys: ['Mod+c'], nativeKeys: true, isEnabled: canCopy, run: copy },
  { id: 'paste', label: 'Paste', keys: ['Mod+v'], nativeKeys: true, run: paste },
  { id: 'duplicate', label: 'Duplicate', keys: ['Mod+d'], isEnabled: canCopy, run: duplicate },
  { id: 'delete', label: 'Delete', keys: ['Delete', 'Backspace'], isEnabled: hasSelection, run: removeSelection },
  { id: 'select-all', label: 'Select all', keys: ['Mod+a'], run: () => select(allItems(currentNet())) },
  { id: 'rename', label: 'Rename', keys: ['F2'], isEnabled: oneSelected, run: () => typeIntoSelection() },
  {
    id: 'type-amount',
    label: 'Type tokens, rate or multiplicity',
    keys: ['Shift+Enter'],
    isEnabled: oneSelected,
    run: () => typeIntoSelection('tokens'),
  },
  {
    id: 'count-up',
    label: 'Add a token, or raise the multiplicity',
    keys: ['+', '='],
    isEnabled: canCount,
    run: () => count(1),
  },
  {
    id: 'count-down',
    label: 'Take a token, or lower the multiplicity',
    keys: ['-'],
    isEnabled: canCount,
    run: () => count(-1),
  },
]);

import { alignNodes, distributeNodes, resetDrawing, rotateTransitions } from '../../core/net/edits/arrange.ts';
import type { Net } from '../../core/net/schema.ts';
import { layOutOpenNet } from '../canvas/layout/layOutOpenNet.ts';
import { currentNet, edit } from '../store/document.ts';
import { hasSelection, useSelection } from '../store/selection.ts';
import { gridStep } from '../store/view.ts';
import { inGroup } from './inGroup.ts';

/** A command that changes the selected nodes, and needs at least so many. */
function onNodes(least: number, change: (draft: Net, names: ReadonlySet<string>) => void) {
  return {
    isEnabled: () => useSelection.getState().nodes.size >= least,
    run: () => edit((draft) => change(draft, useSelection.getState().nodes)),
  };
}

const rotation = (degrees: number) => ({
  ...onNodes(1, (draft, names) => rotateTransitions(draft, names, degrees)),
  isEnabled: () => currentNet().transitions.some(({ name }) => useSelection.getState().nodes.has(name)),
});
const alignment = (axis: 'x' | 'y') => onNodes(2, (draft, names) => alignNodes(draft, names, axis, gridStep()));
const spacing = (axis: 'x' | 'y') => onNodes(3, (draft, names) => distributeNodes(draft, names, axis));

export const arrangeActions = inGroup('Arrange', [
  { id: 'rotate', label: 'Rotate by 90°', keys: ['r'], ...rotation(90) },
  { id: 'rotate-half', label: 'Rotate by 45°', keys: ['Shift+r'], ...rotation(45) },
  { id: 'align-row', label: 'Align in a row', keys: ['y'], ...alignment('y') },
  { id: 'align-column', label: 'Align in a column', keys: ['x'], ...alignment('x') },
  { id: 'distribute-across', label: 'Space evenly across', keys: ['Shift+x'], ...spacing('x') },
  { id: 'distribute-down', label: 'Space evenly down', keys: ['Shift+y'], ...spacing('y') },
  {
    id: 'reset-drawing',
    label: 'Straighten arcs and reset labels',
    isEnabled: hasSelection,
    run: () => edit((draft) => resetDrawing(draft, useSelection.getState())),
  },
  {
    id: 'lay-out',
    label: 'Lay out the net',
    keys: ['Shift+l'],
    isEnabled: () => currentNet().places.length + currentNet().transitions.length > 0,
    run: layOutOpenNet,
  },
]);

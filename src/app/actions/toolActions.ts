import { addNextNode, addNodeNearby, freeSpot, soleSelection, startArc } from '../canvas/keyboard.ts';
import { chooseTool, startTyping, type Tool, useTool } from '../store/tool.ts';
import type { Action } from './action.ts';
import { inGroup } from './inGroup.ts';

export const TOOLS: { tool: Tool; label: string; key: string }[] = [
  { tool: 'select', label: 'Select', key: 'v' },
  { tool: 'place', label: 'Place', key: 'p' },
  { tool: 'timed', label: 'Timed transition', key: 't' },
  { tool: 'immediate', label: 'Immediate transition', key: 'i' },
  { tool: 'arc', label: 'Arc', key: 'a' },
  { tool: 'inhibitor', label: 'Inhibitor arc', key: 'h' },
  { tool: 'note', label: 'Note', key: 'n' },
];

const oneNodeSelected = () => soleSelection()?.node !== undefined;

/** With Shift, a tool's key does at once what the tool does on a click. */
const withoutPointer: Omit<Action, 'group'>[] = [
  { id: 'add-place', label: 'Add a place', keys: ['Shift+p'], run: () => addNodeNearby('place') },
  { id: 'add-timed', label: 'Add a timed transition', keys: ['Shift+t'], run: () => addNodeNearby('timed') },
  {
    id: 'add-immediate',
    label: 'Add an immediate transition',
    keys: ['Shift+i'],
    run: () => addNodeNearby('immediate'),
  },
  { id: 'add-next', label: 'Add the next node and its arc', keys: ['e'], isEnabled: oneNodeSelected, run: addNextNode },
  {
    id: 'start-arc',
    label: 'Start an arc here',
    keys: ['Shift+a'],
    isEnabled: oneNodeSelected,
    run: () => startArc('normal'),
  },
  {
    id: 'start-inhibitor',
    label: 'Start an inhibitor arc here',
    keys: ['Shift+h'],
    isEnabled: oneNodeSelected,
    run: () => startArc('inhibitor'),
  },
  { id: 'add-note', label: 'Add a note', keys: ['Shift+n'], run: () => startTyping({ kind: 'note', at: freeSpot() }) },
];

export const toolActions = inGroup('Tools', [
  ...TOOLS.map(({ tool, label, key }, index) => ({
    id: `tool-${tool}`,
    label: `${label} tool`,
    keys: [key, String(index + 1)],
    isChecked: () => useTool.getState().tool === tool,
    run: () => chooseTool(tool),
  })),
  ...withoutPointer,
]);

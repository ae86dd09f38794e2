import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNative, writeNative } from '../../core/formats/native.ts';
import { bendArcs, connect } from '../../core/net/edits/arcs.ts';
import { alignNodes, distributeNodes, resetDrawing, rotateTransitions } from '../../core/net/edits/arrange.ts';
import { extendFrom } from '../../core/net/edits/extend.ts';
import { copyFragment, pasteFragment } from '../../core/net/edits/fragment.ts';
import { allItems, removeItems, toItems } from '../../core/net/edits/items.ts';
import { moveItems } from '../../core/net/edits/move.ts';
import { addPlace, addTokens, addTransition } from '../../core/net/edits/nodes.ts';
import { addParameter } from '../../core/net/edits/parameters.ts';
import { renameNode, renameParameter } from '../../core/net/edits/rename.ts';
import { emptyNet } from '../../core/net/schema.ts';
import {
  beginGesture,
  cancelGesture,
  currentNet,
  edit,
  endGesture,
  redo,
  reviseGesture,
  showNet,
  undo,
  useDocument,
} from './document.ts';
import { renameSelected, select, useSelection } from './selection.ts';

const EDITS = [
  (draft, { at }) => addPlace(draft, at),
  (draft, { at, first }) => addTransition(draft, at, { type: 'exponential', rate: `k * #"${first}"` }),
  (draft, { at, first }) => extendFrom(draft, first, at, 'normal'),
  (draft, { first, second }) => connect(draft, first, second),
  (draft, { first, second }) => connect(draft, first, second, 'inhibitor'),
  (draft, { first, name }) => renameNode(draft, first, name),
  (draft, { at }) => addParameter(draft, 'k', at.x),
  (draft, { name }) => renameParameter(draft, 'k', name),
  (draft, { at, name }) => draft.notes.push({ text: name, ...at }),
  (draft, { items }) => removeItems(draft, items),
  (draft, { items, at }) => moveItems(draft, items, at),
  (draft, { items, at }) => bendArcs(draft, items.arcs, at),
  (draft, { items, at }) => addTokens(draft, items.nodes, at.x),
  (draft, { items }) => alignNodes(draft, items.nodes, 'y', 20),
  (draft, { items }) => distributeNodes(draft, items.nodes, 'x'),
  (draft, { items }) => rotateTransitions(draft, items.nodes, 45),
  (draft, { items }) => resetDrawing(draft, items),
  (draft, { items, at }) => pasteFragment(draft, copyFragment(currentNet(), items), at),
];

const coordinate = fc.integer({ min: -200, max: 200 });
const anEdit = fc.record({
  kind: fc.nat(EDITS.length - 1),
  at: fc.record({ x: coordinate, y: coordinate }),
  picks: fc.array(fc.nat(50), { minLength: 2, maxLength: 4 }),
  name: fc.constantFrom('p1', 't1', 'k', '__proto__', 'two words', ''),
});
const aStep = fc.record({
  edits: fc.array(anEdit, { minLength: 1, maxLength: 3 }),
  ending: fc.constantFrom('end', 'end', 'end', 'cancel', 'undo'),
});

function apply({ kind, picks, ...choices }) {
  const all = allItems(currentNet());
  const pick = (set) => (set.size ? picks.map((at) => [...set][at % set.size]) : []);
  const [first = '', second = ''] = pick(all.nodes);
  const items = toItems({ nodes: pick(all.nodes), arcs: pick(all.arcs), notes: pick(all.notes) });
  edit((draft) => EDITS[kind](draft, { ...choices, first, second, items }));
}

test('any sequence of edits stays a sound file, undoes to its start and redoes to its end', () => {
  const property = fc.property(fc.array(aStep, { minLength: 10, maxLength: 40 }), (steps) => {
    showNet(emptyNet());
    const history = [writeNative(currentNet())];
    for (const { edits, ending } of steps) {
      const before = currentNet();
      if (edits.length > 1 || ending === 'cancel') beginGesture();
      edits.forEach(apply);
      if (ending === 'cancel') cancelGesture();
      else endGesture();
      if (currentNet() !== before) {
        if (ending === 'undo') undo();
        else history.push(writeNative(currentNet()));
      }
      expect(readNative(history.at(-1))).toEqual({ net: currentNet(), notices: [] });
    }
    for (const text of history.toReversed().slice(1)) {
      undo();
      expect(writeNative(currentNet())).toBe(text);
    }
    expect(useDocument.getState().past).toEqual([]);
    for (const text of history.slice(1)) {
      redo();
      expect(writeNative(currentNet())).toBe(text);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 150 });
});

function showArc() {
  showNet(emptyNet());
  edit((draft) => extendFrom(draft, addPlace(draft, { x: 0, y: 0 }), { x: 100, y: 0 }, 'normal'));
}

test('a drag that ends where it began is no step', () => {
  showArc();
  for (const x of [20, 40, 0]) reviseGesture((draft) => moveItems(draft, toItems({ nodes: ['p1'] }), { x, y: 0 }));
  endGesture();
  expect(useDocument.getState().past).toHaveLength(1);
});

test('the selection follows a rename, and lets go of what undo takes away', () => {
  showArc();
  select(allItems(currentNet()));
  renameSelected('p1', 'queue');
  expect(useSelection.getState()).toEqual(allItems(currentNet()));
  undo();
  expect(useSelection.getState()).toEqual(toItems({ nodes: ['t1'] }));
});

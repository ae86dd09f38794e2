import { countItems } from '../../../core/net/edits/items.ts';
import { isTransition } from '../../../core/net/edits/nodes.ts';
import { isOne, nameArc } from '../../../core/net/geometry/captions.ts';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import type { NodeFigure, Scene } from '../../../core/net/geometry/scene.ts';
import type { Arc, Net } from '../../../core/net/schema.ts';
import { counted, listNames } from '../../../core/text.ts';
import { currentNet, useDocument } from '../../store/document.ts';
import { usePainting } from '../../store/painting.ts';
import { useResults } from '../../store/results.ts';
import { type Selection, useSelection } from '../../store/selection.ts';
import { useFault } from '../figures/faults.ts';
import { useResultText } from '../figures/results.ts';
import { currentScene } from '../scene.ts';

function describeNode({ node, caption }: NodeFigure, { arcs }: Scene, result: string | undefined): string {
  const all = [...arcs.values()].map(({ arc }) => arc);
  const list = (words: string, names: string[]) => names.length > 0 && `${words} ${listNames(names)}`;
  const ends = (near: 'from' | 'to', far: 'from' | 'to', type: Arc['type']) =>
    all
      .filter((arc) => arc[near] === node.name && arc.type === type)
      .map((arc) => (isOne(arc.multiplicity) ? arc[far] : `${arc[far]} times ${arc.multiplicity}`));
  const facts = isTransition(node)
    ? [`Transition ${node.name}`, `${node.delay.type} ${caption.timing}`.trim(), result && `throughput ${result}`]
    : [`Place ${node.name}`, `tokens ${node.tokens}`, result && `mean ${result}`];
  const links = [
    list('from', ends('to', 'from', 'normal')),
    list('to', ends('from', 'to', 'normal')),
    list('inhibited by', ends('to', 'from', 'inhibitor')),
    list('inhibits', ends('from', 'to', 'inhibitor')),
  ];
  const { x, y } = centreOf(node);
  return `${[...facts, caption.details, ...links, `at x ${x}, y ${y}`].filter(Boolean).join(', ')}.`;
}

function describeNet({ places, transitions, arcs }: Net): string {
  const counts = [
    counted(places.length, 'place'),
    counted(transitions.length, 'transition'),
    counted(arcs.length, 'arc'),
  ];
  return `Nothing is selected. The net has ${listNames(counts)}.`;
}

function describe(selection: Selection, scene: Scene, result: string | undefined): string {
  const count = countItems(selection);
  if (count !== 1) return count ? `${counted(count, 'item')} selected.` : describeNet(currentNet());
  const node = scene.nodes.get([...selection.nodes][0]);
  if (node) return describeNode(node, scene, result);
  const arc = scene.arcs.get([...selection.arcs][0])?.arc;
  if (arc) return `${nameArc(arc)}, multiplicity ${arc.multiplicity}.`;
  return `Note: ${currentNet().notes[[...selection.notes][0]]?.text ?? ''}`;
}

/** Reads the selection out to a screen reader. */
export function Announcer() {
  const selection = useSelection();
  const [key = ''] = countItems(selection) === 1 ? [...selection.nodes, ...selection.arcs] : [];
  const result = useResultText(key);
  const isPaintingCurrent = usePainting(({ painting }) => painting?.isCurrent);
  const current = useResults(({ freshness }) => isPaintingCurrent ?? freshness === 'current');
  // A move is read out when it ends, and not at each of its steps.
  useDocument(({ net, beforeGesture }) => beforeGesture ?? net);
  const description = describe(selection, currentScene(), current ? result : undefined);
  const fault = useFault(key);
  return (
    <div className="visually-hidden">
      <p id="canvas-keys">
        Full stop and comma step through the net. Shift P adds a place, E adds the next node, Shift A starts an arc and
        Enter ends it. F6 goes to the next panel. Question mark lists all keys.
      </p>
      <p className="canvas-announcement" aria-live="polite" aria-atomic>
        {description} {fault}
      </p>
    </div>
  );
}

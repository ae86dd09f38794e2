import { countItems } from '../../../core/net/edits/items.ts';
import { isTransition } from '../../../core/net/edits/nodes.ts';
import { nameArc } from '../../../core/net/geometry/captions.ts';
import type { NodeFigure, Scene } from '../../../core/net/geometry/scene.ts';
import { counted, listNames } from '../../../core/text.ts';
import { currentNet } from '../../store/document.ts';
import { useResults } from '../../store/results.ts';
import { type Selection, useSelection } from '../../store/selection.ts';
import { useFault } from '../figures/faults.ts';
import { useResultText } from '../figures/results.ts';
import { useScene } from '../scene.ts';

function describeNode({ node, caption }: NodeFigure, { arcs }: Scene, result: string | undefined): string {
  const all = [...arcs.values()].map(({ arc }) => arc);
  const list = (words: string, names: string[]) => names.length > 0 && `${words} ${listNames(names)}`;
  const sources = (type: string) => all.flatMap((arc) => (arc.to === node.name && arc.type === type ? arc.from : []));
  const targets = (type: string) => all.flatMap((arc) => (arc.from === node.name && arc.type === type ? arc.to : []));
  const facts = isTransition(node)
    ? [`Transition ${node.name}`, `${node.delay.type} ${caption.timing}`.trim(), result && `throughput ${result}`]
    : [`Place ${node.name}`, `tokens ${node.tokens}`, result && `mean ${result}`];
  const links = [
    list('from', sources('normal')),
    list('to', targets('normal')),
    list('inhibited by', sources('inhibitor')),
    list('inhibits', targets('inhibitor')),
  ];
  return `${[...facts, caption.details, ...links].filter(Boolean).join(', ')}.`;
}

function describe(selection: Selection, scene: Scene, result: string | undefined): string {
  const count = countItems(selection);
  if (count !== 1) return count ? `${counted(count, 'item')} selected.` : '';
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
  const current = useResults(({ freshness }) => freshness === 'current');
  const description = describe(selection, useScene(), current ? result : undefined);
  const fault = useFault(key);
  return (
    <div className="visually-hidden">
      <p id="canvas-keys">
        Full stop and comma step through the net. Shift P adds a place, E adds the next node, Shift A starts an arc and
        Enter ends it. Question mark lists all keys.
      </p>
      <p className="canvas-announcement" aria-live="polite" aria-atomic>
        {description} {fault}
      </p>
    </div>
  );
}

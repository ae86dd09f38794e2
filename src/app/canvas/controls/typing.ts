import { findArc } from '../../../core/net/edits/arcs.ts';
import { mainAmount } from '../../../core/net/edits/mainAmount.ts';
import { nameObjection } from '../../../core/net/edits/names.ts';
import { findNode, type NetNode } from '../../../core/net/edits/nodes.ts';
import { centreOfBox, plus } from '../../../core/net/geometry/plane.ts';
import type { Arc, Net, Point } from '../../../core/net/schema.ts';
import { currentNet, edit } from '../../store/document.ts';
import { renameSelected, select } from '../../store/selection.ts';
import type { Typing } from '../../store/tool.ts';
import { toAmount } from '../../ui/fields/amounts.ts';
import { currentScene } from '../scene.ts';

/** A text on the canvas that can be typed over. */
export interface Typed {
  label: string;
  text: string;
  at: Point;
  objection?(text: string): string | undefined;
  commit(text: string): void;
}

function typedNote(at: Point, index: number | undefined): Typed {
  const commit = (text: string) => {
    if (!text) select();
    edit(({ notes }) => {
      if (index === undefined) return text && notes.push({ text, x: at.x, y: at.y });
      return text ? Object.assign(notes[index], { text }) : notes.splice(index, 1);
    });
    if (text) select({ notes: [index ?? currentNet().notes.length - 1] });
  };
  return { label: 'Note', text: currentNet().notes[index ?? -1]?.text ?? '', at, commit };
}

function typedAmount(find: (net: Net) => NetNode | Arc | undefined, at: Point): Typed | undefined {
  const amountIn = (net: Net) => {
    const item = find(net);
    return item && mainAmount(item);
  };
  const amount = amountIn(currentNet());
  if (!amount) return undefined;
  return {
    label: amount.noun[0].toUpperCase() + amount.noun.slice(1),
    text: String(amount.value),
    at,
    objection: (text) => (text ? undefined : 'Type a number or an expression.'),
    commit: (text) => edit((draft) => amountIn(draft)?.set(toAmount(text))),
  };
}

export function typedOf(typing: Typing): Typed | undefined {
  if (typing.kind === 'note') return typedNote(typing.at, typing.index);
  if (typing.kind === 'multiplicity') {
    const figure = currentScene().arcs.get(typing.arc);
    const moved = figure?.arc.labelOffset ?? { x: 0, y: 0 };
    return figure && typedAmount((net) => findArc(net, typing.arc), plus(figure.label, moved));
  }
  const name = typing.node;
  const figure = currentScene().nodes.get(name);
  if (!figure) return undefined;
  const at = centreOfBox(figure.label.box);
  if (typing.kind === 'amount') {
    return typedAmount((net) => findNode(net, name), 'tokens' in figure.node ? centreOfBox(figure.body) : at);
  }
  return {
    label: 'Name',
    text: name,
    at,
    objection: (text) => nameObjection(currentNet(), 'node', text, name),
    commit: (text) => renameSelected(name, text),
  };
}

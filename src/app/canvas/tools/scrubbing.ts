import { create } from 'zustand';
import { mainAmount } from '../../../core/net/edits/mainAmount.ts';
import { findNode, type NetNode } from '../../../core/net/edits/nodes.ts';
import { setParameters } from '../../../core/net/edits/scenarios.ts';
import { tryParse } from '../../../core/net/expressions/parse.ts';
import { nodesOf } from '../../../core/net/expressions/syntax.ts';
import type { Net, Parameter } from '../../../core/net/schema.ts';
import { wholeParameters } from '../../../core/net/wholeParameters.ts';
import { currentNet, reviseGesture } from '../../store/document.ts';
import type { Gesture, Pointer } from './gesture.ts';

/** How far the pointer goes to double the number; with Shift, ten times as far. */
const DOUBLING = 80;

/** Says what the scrub in progress has reached. */
export const useScrubbed = create<{ text?: string }>(() => ({}));

type Scrubbed = Parameter & { set(draft: Net, value: number): void };

/** The transition's own number, or the first real parameter in its expression. */
function scrubbedOf(net: Net, node: NetNode): Scrubbed | undefined {
  const { noun, value } = mainAmount(node) ?? {};
  if (typeof value === 'number') {
    const set = (draft: Net, next: number) => mainAmount(findNode(draft, node.name) ?? node)?.set(next);
    return { name: `${noun} of ${node.name}`, value, set };
  }
  const expression = value === undefined ? undefined : tryParse(value);
  const counts = wholeParameters(net);
  const [parameter] = (expression ? [...nodesOf(expression)] : []).flatMap((part) =>
    net.parameters.filter(({ name }) => part.type === 'parameter' && part.name === name && !counts.has(name)),
  );
  return parameter && { ...parameter, set: (draft, next) => setParameters(draft, new Map([[parameter.name, next]])) };
}

/** A drag that starts sideways changes a transition's rate, weight or delay. Any other is left to `otherwise`. */
export function scrubGesture(node: NetNode, press: Pointer, otherwise: Gesture): Gesture {
  const scrubbed = scrubbedOf(currentNet(), node);
  if (!scrubbed) return otherwise;
  const { name, value: start, min = -Infinity, max = Infinity } = scrubbed;
  let isSideways: boolean | undefined;
  let [lastX, doublings, value] = [press.at.x, 0, start];
  const end = () => useScrubbed.setState({ text: undefined });
  const drag = (pointer: Pointer) => {
    const { at, shift } = pointer;
    isSideways ??= Math.abs(at.x - press.at.x) > Math.abs(at.y - press.at.y);
    if (!isSideways) return otherwise.drag?.(pointer);
    doublings += (at.x - lastX) / (shift ? 10 * DOUBLING : DOUBLING);
    lastX = at.x;
    const free = start ? start * 2 ** (Math.sign(start) * doublings) : Math.max(0, doublings);
    const next = Math.max(
      Math.min(min, start),
      Math.min(Math.max(max, start), Number(free.toPrecision(shift ? 4 : 3))),
    );
    if (next !== value) reviseGesture((draft) => scrubbed.set(draft, next));
    value = next;
    useScrubbed.setState({ text: `${name} = ${value}. Shift goes slower; Esc takes it back.` });
  };
  return { drag, keepsView: () => Boolean(isSideways), drop: end, cancel: end };
}

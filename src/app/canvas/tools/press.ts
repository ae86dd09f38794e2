import { mainAmount } from '../../../core/net/edits/mainAmount.ts';
import type { Point } from '../../../core/net/schema.ts';
import { currentNet } from '../../store/document.ts';
import { chooseTool, isNodeTool, startTyping, useTool } from '../../store/tool.ts';
import { snapped } from '../../store/view.ts';
import { currentScene } from '../scene.ts';
import { aimArc, aimOf, arcGesture, endArcGesture, nodeGesture } from './drawing.ts';
import type { Gesture, Pointer } from './gesture.ts';
import { type Hit, hitsNothing } from './hit.ts';
import { bendGesture, labelGesture } from './reshaping.ts';
import { scrubGesture } from './scrubbing.ts';
import { marqueeGesture, moveGesture, selectHit } from './selecting.ts';

/** Opens the text of what was hit, or a new note on empty canvas. */
export function typeInto({ node, arc, note, part }: Hit, at: Point): void {
  const found = currentScene().nodes.get(node ?? '')?.node;
  const wantsAmount = found && (part === 'timing' || part === 'tokens') && mainAmount(found);
  if (node !== undefined) startTyping({ kind: wantsAmount ? 'amount' : 'name', node });
  else if (arc !== undefined) startTyping({ kind: 'multiplicity', arc });
  else startTyping({ kind: 'note', index: note, at: note === undefined ? snapped(at) : currentNet().notes[note] });
}

function dragOf(hit: Hit, press: Pointer): Gesture {
  const timed = hit.part === 'timing' ? currentScene().nodes.get(hit.node ?? '')?.node : undefined;
  if (hit.label && timed) return scrubGesture(timed, press, labelGesture(hit.label, hit, press));
  if (hit.label) return labelGesture(hit.label, hit, press);
  const arc = currentScene().arcs.get(hit.arc ?? '');
  if (arc) return bendGesture(arc, hit.bend, press);
  return hitsNothing(hit) ? marqueeGesture(press) : moveGesture(hit, press);
}

/** What the present tool makes of a press. */
export function gestureFor(hit: Hit, press: Pointer): Gesture {
  const { tool, pendingArc } = useTool.getState();
  const doubleClick = () => typeInto(hit, press.at);
  const click = () => selectHit(hit, press);
  if (pendingArc) return { ...endArcGesture(press), doubleClick };
  if (hit.node !== undefined && !hit.label) {
    const arc = arcGesture(hit.node, tool === 'inhibitor' ? 'inhibitor' : 'normal');
    if (hit.part === 'handle' || tool === 'arc' || tool === 'inhibitor') return arc;
    if (isNodeTool(tool)) return { ...arc, click, doubleClick };
  }
  if (isNodeTool(tool) && !hit.label && hit.note === undefined) return nodeGesture(tool, press);
  if (tool === 'note' && hitsNothing(hit)) {
    const write = () => {
      chooseTool('select');
      doubleClick();
    };
    return { click: write, drop: write };
  }
  const hold = () => selectHit(hit, { ...press, shift: true });
  return { click, doubleClick, hold, ...dragOf(hit, press) };
}

/** The pointer moves with no button down; without one, it has left the canvas. */
export function hover(pointer?: Pointer): void {
  const { tool, pendingArc, ghost, typing } = useTool.getState();
  const aim = pointer && !typing && (pendingArc || isNodeTool(tool)) ? aimOf(pointer) : undefined;
  if (pendingArc && aim) aimArc(aim);
  const spot = pendingArc || typeof aim === 'string' ? undefined : aim;
  if (spot?.x !== ghost?.x || spot?.y !== ghost?.y) useTool.setState({ ghost: spot });
}

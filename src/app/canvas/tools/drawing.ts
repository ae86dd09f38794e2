import { arcObjection, connect } from '../../../core/net/edits/arcs.ts';
import { extendFrom } from '../../../core/net/edits/extend.ts';
import { addPlace, addTransition, findNode, isTransition } from '../../../core/net/edits/nodes.ts';
import { nodeNear } from '../../../core/net/geometry/scene.ts';
import type { Delay, Net, Point } from '../../../core/net/schema.ts';
import { currentNet, edit } from '../../store/document.ts';
import { select } from '../../store/selection.ts';
import { type NodeTool, type PendingArc, type Tool, useTool } from '../../store/tool.ts';
import { snapped } from '../../store/view.ts';
import { currentScene } from '../scene.ts';
import type { Gesture, Pointer } from './gesture.ts';

export const delayOf = (tool: Tool): Delay =>
  tool === 'immediate' ? { type: 'immediate' } : { type: 'exponential', rate: 1 };

export function putNode(draft: Net, tool: NodeTool, at: Point): string {
  return tool === 'place' ? addPlace(draft, at) : addTransition(draft, at, delayOf(tool));
}

export function addNode(tool: NodeTool, at: Point): void {
  let name = '';
  edit((draft) => {
    name = putNode(draft, tool, at);
  });
  select({ nodes: [name] });
}

/** The node that the pointer means, or the free spot where a new one would go. */
export function aimOf({ at, alt }: Pointer): string | Point {
  const spot = snapped(at, alt);
  return (nodeNear(currentScene(), at) ?? nodeNear(currentScene(), spot))?.name ?? spot;
}

export function aimArc(to: string | Point): void {
  useTool.setState(({ pendingArc }) => ({ pendingArc: pendingArc && { ...pendingArc, to } }));
}

export function pendingObjection(net: Net, { from, to, type }: PendingArc): string | undefined {
  if (typeof to === 'string' && to !== from) return arcObjection(net, { from, to, type });
  const source = findNode(net, from);
  const misplaced = type === 'inhibitor' && source && isTransition(source);
  return misplaced ? arcObjection(net, { from, to: from, type }) : undefined;
}

export function dropArc(): void {
  useTool.setState({ pendingArc: undefined });
}

/** Makes the pending arc, and its end if that is new. An arc that makes no sense is dropped. */
export function finishArc(): void {
  const { pendingArc, tool } = useTool.getState();
  dropArc();
  if (!pendingArc?.to || pendingArc.to === pendingArc.from || pendingObjection(currentNet(), pendingArc)) return;
  const { from, to, type } = pendingArc;
  let end: string | undefined;
  edit((draft) => {
    if (typeof to !== 'string') end = extendFrom(draft, from, to, type, delayOf(tool));
    else if (connect(draft, from, to, type)) end = to;
  });
  if (end) select({ nodes: [end] });
}

/** Drag to the arc's end; or click, and then click the end. */
export function arcGesture(from: string, type: PendingArc['type']): Gesture {
  return {
    click: () => useTool.setState({ pendingArc: { from, type } }),
    drag: (pointer) => useTool.setState({ pendingArc: { from, type, to: aimOf(pointer) }, ghost: undefined }),
    drop: finishArc,
    cancel: dropArc,
  };
}

export function endArcGesture(press: Pointer): Gesture {
  aimArc(aimOf(press));
  return { click: finishArc, drag: (pointer) => aimArc(aimOf(pointer)), drop: finishArc, cancel: dropArc };
}

/** The node is put down where the press ends. */
export function nodeGesture(tool: NodeTool, press: Pointer): Gesture {
  let aim = aimOf(press);
  const cancel = () => useTool.setState({ ghost: undefined });
  const put = () => {
    cancel();
    if (typeof aim === 'string') select({ nodes: [aim] });
    else addNode(tool, aim);
  };
  const drag = (pointer: Pointer) => {
    aim = aimOf(pointer);
    useTool.setState({ ghost: typeof aim === 'string' ? undefined : aim });
  };
  return { click: put, drag, drop: put, cancel };
}

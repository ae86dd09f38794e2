import { create } from 'zustand';
import type { Box } from '../../core/net/geometry/plane.ts';
import type { Arc, Point } from '../../core/net/schema.ts';
import { useDocument } from './document.ts';

export type NodeTool = 'place' | 'timed' | 'immediate';
export type Tool = 'select' | NodeTool | 'arc' | 'inhibitor' | 'note';

/** The text being typed on the canvas. A note without an index is a new one. */
export type Typing =
  | { kind: 'name' | 'amount'; node: string }
  | { kind: 'multiplicity'; arc: string }
  | { kind: 'note'; at: Point; index?: number };

export interface PendingArc extends Pick<Arc, 'from' | 'type'> {
  /** The node that it points at, or the spot where a new one would go. */
  to?: string | Point;
}

interface ToolState {
  tool: Tool;
  typing: Typing | undefined;
  pendingArc: PendingArc | undefined;
  marquee: Box | undefined;
  /** Where a click would put a new node. */
  ghost: Point | undefined;
}

const IDLE = { typing: undefined, pendingArc: undefined, marquee: undefined, ghost: undefined };

export const useTool = create<ToolState>(() => ({ tool: 'select', ...IDLE }));

export function chooseTool(tool: Tool): void {
  useTool.setState({ tool, ...IDLE });
}

export const isNodeTool = (tool: Tool): tool is NodeTool => ['place', 'timed', 'immediate'].includes(tool);

export function startTyping(typing: Typing): void {
  useTool.setState({ ...IDLE, typing });
}

useDocument.subscribe(({ opening }, previous) => {
  if (opening !== previous.opening) chooseTool('select');
});

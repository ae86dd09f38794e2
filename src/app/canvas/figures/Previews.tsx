import { extendFrom } from '../../../core/net/edits/extend.ts';
import { findNode, type NetNode } from '../../../core/net/edits/nodes.ts';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import { routeArc } from '../../../core/net/geometry/route.ts';
import { emptyNet, type Net } from '../../../core/net/schema.ts';
import { currentNet } from '../../store/document.ts';
import { isNodeTool, type PendingArc, type Tool, useTool } from '../../store/tool.ts';
import { useScene } from '../scene.ts';
import { delayOf, pendingObjection, putNode } from '../tools/drawing.ts';
import { Arrow } from './ArcView.tsx';
import { Body, moveTo, Outline } from './Shapes.tsx';

/** What the tool is about to do: its marquee, its next node, its arc. */
export function Previews() {
  const { tool, marquee, ghost, pendingArc } = useTool();
  return (
    <svg className="previews" aria-hidden="true">
      {marquee && <rect className="marquee" {...marquee} />}
      {ghost && isNodeTool(tool) && <Ghost node={tryOut((net) => putNode(net, tool, ghost))} />}
      {pendingArc && <ArcPreview arc={pendingArc} tool={tool} />}
    </svg>
  );
}

/** The node that an edit would add, found by making it in a scratch net. */
function tryOut(add: (net: Net) => string | undefined, beside?: NetNode): NetNode | undefined {
  const net = emptyNet();
  if (beside && 'delay' in beside) net.transitions.push(beside);
  else if (beside) net.places.push(beside);
  return findNode(net, add(net) ?? '');
}

function Ghost({ node }: { node: NetNode | undefined }) {
  return (
    node && (
      <g className="ghost" transform={moveTo(centreOf(node))}>
        <Body node={node} />
      </g>
    )
  );
}

function ArcPreview({ arc, tool }: { arc: PendingArc; tool: Tool }) {
  const { nodes } = useScene();
  const { from, to = from, type } = arc;
  const source = nodes.get(from)?.node;
  if (!source) return null;
  const isNew = typeof to !== 'string';
  const target = isNew ? tryOut((net) => extendFrom(net, from, to, type, delayOf(tool)), source) : nodes.get(to)?.node;
  const ringed = isNew ? source : (target ?? source);
  return (
    <g className="arc-preview" data-refused={pendingObjection(currentNet(), arc) ? true : undefined}>
      {isNew && <Ghost node={target} />}
      <g transform={moveTo(centreOf(ringed))}>
        <Outline node={ringed} className="arc-target" grown={5} />
      </g>
      {target && target !== source && <Arrow route={routeArc({ type, points: [] }, source, target)} type={type} />}
    </g>
  );
}

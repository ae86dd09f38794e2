import { formatCount } from '../../../core/text.ts';
import { Button } from '../../ui/Button.tsx';
import { useLights } from '../../ui/useLights.ts';
import { goTo } from './goTo.ts';

const MOST = 12;

export function NodeLinks({ nodes }: { nodes: string[] }) {
  if (!nodes.length) return null;
  return (
    <p className="callout-actions">
      {nodes.slice(0, MOST).map((name) => (
        <NodeLink key={name} label={name} nodes={[name]} />
      ))}
      {nodes.length > 1 && <NodeLink label={`Select all ${formatCount(nodes.length)}`} nodes={nodes} />}
    </p>
  );
}

function NodeLink({ label, nodes }: { label: string; nodes: string[] }) {
  return (
    <Button variant="link" {...useLights(nodes)} onClick={() => goTo(nodes)}>
      {label}
    </Button>
  );
}

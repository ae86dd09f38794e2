import type { CSSProperties } from 'react';
import { BAR_LENGTH, barWidth, MOST_DOTS } from '../../../core/net/geometry/outline.ts';
import { boxAround } from '../../../core/net/geometry/plane.ts';
import type { Transition } from '../../../core/net/schema.ts';
import { useShown } from './results.ts';
import './Firings.css';

const DOT_PITCH = 6.4;

interface InsideProps {
  node: Transition;
  className?: string;
  /** From 0 to 1. */
  tint: number;
  text?: string;
  dots?: number;
}

/** Lies along the bar, and never upside down. */
function Inside({ node, className = '', tint, text, dots = 0 }: InsideProps) {
  const turn = ((((node.rotation ?? 0) % 180) + 180) % 180) - 90;
  return (
    <g className={`firings ${className}`} transform={`rotate(${turn})`} style={{ '--tint': tint } as CSSProperties}>
      <rect {...boxAround({ x: 0, y: 0 }, BAR_LENGTH - 3, barWidth(node) - 3)} />
      {Array.from({ length: dots }, (_, at) => (at - (dots - 1) / 2) * DOT_PITCH).map((x) => (
        <circle key={x} cx={x} r={2.8} />
      ))}
      <text>{text}</text>
    </g>
  );
}

/** A transition's firings in progress, as dots or a number. */
export function Firings({ node, count }: { node: Transition; count: number }) {
  if (!count) return null;
  return <Inside node={node} tint={0} {...(count > MOST_DOTS ? { text: String(count) } : { dots: count })} />;
}

/** Their mean number, in the layer of results. */
export function MeanFirings({ node }: { node: Transition }) {
  const text = useShown(({ transitions }) => {
    const mean = transitions.get(node.name)?.busyServers;
    if (mean === undefined) return undefined;
    return mean > 0 && mean < 0.005 ? '<0.01' : mean.toFixed(mean < 10 ? 2 : mean < 100 ? 1 : 0);
  });
  if (!text || node.delay.type === 'immediate') return null;
  return (
    <g>
      <title>{`Mean firings in progress: ${text}`}</title>
      <Inside node={node} className="figure-result is-tokens" tint={Math.min(1, Number(text) || 0)} text={text} />
    </g>
  );
}

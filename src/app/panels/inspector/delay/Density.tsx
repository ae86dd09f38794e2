import { useMemo } from 'react';
import { distributionOf } from '../../../../core/net/delays/distribution.ts';
import { meanOf, varianceOf } from '../../../../core/net/delays/moments.ts';
import type { Delay } from '../../../../core/net/schema.ts';
import { formatNumber } from '../../../../core/text.ts';
import { currentNet, useDocument } from '../../../store/document.ts';
import { formatShort } from '../../../ui/numbers/formatShort.ts';
import { boundDelay } from './bound.ts';
import { densityCurve } from './densityCurve.ts';

const PLOT = { width: 150, height: 36, labels: 13 };

function portraitOf(delay: Delay) {
  const bound = boundDelay(delay, currentNet());
  if (!bound) return 'No density until the delay is mended.';
  const [mean, variance] = [meanOf(bound), varianceOf(bound)];
  const distribution = distributionOf(bound);
  if (Number.isNaN(mean)) return 'Its rate reads the marking, so it has no single density.';
  if (!distribution) return 'At rate 0 it never fires.';
  if (mean === Infinity) return 'Its mean is too large for a number.';
  return { mean, variance, ...densityCurve(distribution, mean) };
}

/** A small plot of a delay's density, with its mean and variation. */
export function Density({ delay }: { delay: Delay }) {
  const parameters = useDocument(({ net }) => net.parameters);
  const portrait = useMemo(() => portraitOf(delay), [delay, parameters]);
  if (typeof portrait === 'string') return <p className="density muted">{portrait}</p>;
  const { mean, variance, end, points } = portrait;
  const { width, height, labels } = PLOT;
  const meanAt = (mean / end) * width;
  const facts = [
    ['Mean', mean, 'The mean delay'],
    ['Variance', variance, 'The square of the standard deviation'],
    ['Variation', mean && Math.sqrt(variance) / mean, 'Standard deviation / mean: 0 when fixed, 1 when exponential'],
  ] as const;
  return (
    <div className="density">
      <svg
        {...{ width }}
        height={height + labels}
        role="img"
        aria-label={`Density of the delay, from 0 to ${formatShort(end)}`}
      >
        <polygon points={points.map(([x, y]) => `${x * width},${height - y * (height - 2)}`).join(' ')} />
        <path className="density-axis" d={`M0 ${height}H${width}`} />
        {points.length ? (
          <path className="density-mean" d={`M${meanAt} 0V${height + 3}`} />
        ) : (
          <path className="density-spike" d={`M${meanAt} ${height}V2m-3 5 3 -5 3 5`} />
        )}
        <text y={height + labels - 1}>0</text>
        <text x={width} y={height + labels - 1} textAnchor="end">
          {formatShort(end)}
        </text>
      </svg>
      <dl>
        {facts.map(([name, value, meaning]) => (
          <div key={name} title={meaning}>
            <dt>{name}</dt>
            <dd>{formatNumber(value)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

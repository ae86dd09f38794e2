import { type PointerEvent, useMemo, useState } from 'react';
import type { TokenDistribution } from '../../../core/methods/solution.ts';
import { counted, formatCount, formatNumber } from '../../../core/text.ts';
import { CopyButton } from '../../ui/numbers/CopyButton.tsx';
import { type Bin, histogram } from './histogram.ts';
import './Distribution.css';

const MOST_BARS = 40;

const nameOf = ({ from, to }: Bin) => `${from === to ? '' : `${formatCount(from)} to `}${counted(to, 'token')}`;

interface DistributionProps {
  place: string;
  distribution: TokenDistribution;
  copies: boolean;
}

/** The probability of each token count. The pointer or the arrow keys choose the bar that is read out. */
export function Distribution({ place, distribution, copies }: DistributionProps) {
  const { bins, trimmed } = useMemo(() => histogram(distribution, MOST_BARS), [distribution]);
  const [chosen, setChosen] = useState<number>();
  if (!bins.length) return null;
  const tallest = bins.reduce((a, b) => (b.probability > a.probability ? b : a));
  const read = bins[chosen ?? -1] ?? tallest;
  const point = ({ currentTarget, clientX }: PointerEvent) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    setChosen(Math.floor(((clientX - left) / width) * bins.length));
  };
  const table = () => [
    ['Tokens', 'Probability'],
    ...distribution.tokens.map((count, i) => [count, distribution.probabilities[i]]),
  ];

  return (
    <figure className="distribution">
      <figcaption>
        <span className="muted">Probability of {nameOf(read)}</span>
        <CopyButton label={`Copy the distribution of ${place}`} disabled={!copies} table={table} />
        <span className="estimate" title={String(read.probability)}>
          {formatNumber(read.probability)}
        </span>
      </figcaption>
      <div className="distribution-bars" onPointerMove={point} onPointerDown={point}>
        {bins.map((bin) => (
          <span
            key={bin.from}
            data-read={bin === read}
            style={{ height: `${(100 * bin.probability) / tallest.probability}%` }}
          />
        ))}
        <input
          type="range"
          className="visually-hidden"
          aria-label={`Token distribution of ${place}`}
          aria-valuetext={`${nameOf(read)}: ${formatNumber(read.probability)}`}
          max={bins.length - 1}
          value={bins.indexOf(read)}
          onChange={({ target }) => setChosen(target.valueAsNumber)}
        />
      </div>
      <div className="distribution-axis muted">
        <span>{formatCount(bins[0].from)}</span>
        <span>{trimmed ? 'tokens, thin tails left out' : 'tokens'}</span>
        <span>{formatCount(bins[bins.length - 1].to)}</span>
      </div>
    </figure>
  );
}

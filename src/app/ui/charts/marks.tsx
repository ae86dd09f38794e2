import type { Estimate, Kind } from '../../../core/methods/solution.ts';
import { formatEstimate } from '../../../core/output/estimateText.ts';

/** One with no number is a gap, and should say why. */
export type Datum = Estimate & { kind?: Kind; reason?: string };

export const isGap = ({ value, lower, upper }: Datum) => (value ?? lower ?? upper) === undefined;

export function writeDatum(datum: Datum): string {
  if (isGap(datum)) return datum.reason ?? 'No number';
  const { main, aside } = formatEstimate(datum, datum.kind ?? 'exact');
  return aside ? `${main} (${aside})` : main;
}

/** Each series has its own dashes as well as its own colour. */
const DASHES = [undefined, '7 3', '1.5 3.5', '9 3 2 3', '3.5 3.5', '13 3', '9 3 2 3 2 3', '2 3 2 7'];
export const MOST_SERIES = DASHES.length;

export const styleOfSeries = (index: number) => ({
  className: `chart-series-${index % MOST_SERIES}`,
  strokeDasharray: DASHES[index % MOST_SERIES],
});

export const Cross = ({ x = 0, y = 0 }) => <path className="chart-cross" d={`M${x - 3} ${y - 3}l6 6m0 -6l-6 6`} />;

/** `present` is solid, `pinned` hollow, and `found` a diamond. */
export type MarkShape = 'present' | 'pinned' | 'found';

export function Dot({ shape, x = 0, y = 0 }: { shape: MarkShape; x?: number; y?: number }) {
  const className = `chart-dot is-${shape}`;
  if (shape === 'found') return <path className={className} d={`M${x} ${y - 6}l6 6l-6 6l-6 -6z`} />;
  return <circle className={className} cx={x} cy={y} r={shape === 'present' ? 4.5 : 3.5} />;
}

import { useSize } from '../../ui/charts/useSize.ts';
import { formatShort } from '../../ui/numbers/formatShort.ts';

const PLOT = { top: 6, bottom: 62, height: 76 };

interface ApproachProps {
  title: string;
  /** Times and values. */
  points: [number, number][];
  goal: number | undefined;
}

/** A running average against the logarithm of time, with a dashed line at its long-run value. */
export function Approach({ title, points, goal = NaN }: ApproachProps) {
  const { ref, width } = useSize();
  const known = points.filter(([time, value]) => time > 0 && Number.isFinite(value));
  const [first, last] = [known.at(0)?.[0] ?? 1, known.at(-1)?.[0] ?? 1];
  const values = [goal, ...known.map(([, value]) => value)].filter(Number.isFinite);
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const x = (time: number) => (width * Math.log(time / first)) / (Math.log(last / first) || 1);
  const y = (value: number) => PLOT.bottom - ((PLOT.bottom - PLOT.top) * (value - least)) / (most - least || 1);
  return (
    <div ref={ref} className="approach">
      <h2 className="caption truncated">{title}, averaged from time 0</h2>
      <svg width={width} height={PLOT.height} role="img" aria-label={`${title} against the logarithm of time`}>
        <path className="approach-axis" d={`M0 ${y(0)}H${width}`} />
        {Number.isFinite(goal) && <path className="approach-goal" d={`M0 ${y(goal)}H${width}`} />}
        <polyline points={known.map(([time, value]) => `${x(time)},${y(value)}`).join(' ')} />
        {last > first && (
          <g transform={`translate(0 ${PLOT.height - 2})`}>
            <text>{formatShort(first, 2)}</text>
            <text x={width / 2} textAnchor="middle">
              time, logarithmic
            </text>
            <text x={width} textAnchor="end">
              {formatShort(last, 2)}
            </text>
          </g>
        )}
      </svg>
    </div>
  );
}

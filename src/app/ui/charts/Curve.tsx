import { area, line } from 'd3-shape';
import { type Datum, styleOfSeries } from './marks.tsx';
import type { Scale } from './scales.ts';

/** With more points than this, dots on them would merge into the line. */
const MOST_DOTS = 40;

interface CurveProps {
  index: number;
  data: Datum[];
  /** The pixel position of each datum. */
  columns: number[];
  y: Scale;
  /** Nothing lies between the points, so each gets a dot. */
  discrete?: boolean;
}

/** The values as a line, and the bounds as a band with thin edges. All three break at gaps. */
export function Curve({ index, data, columns, y, discrete }: CurveProps) {
  const { className, strokeDasharray } = styleOfSeries(index);
  const x = (_: Datum, at: number) => columns[at];
  const band = area<Datum>(
    x,
    ({ lower }) => y(lower ?? NaN),
    ({ upper }) => y(upper ?? NaN),
  ).defined(({ lower, upper }) => y.holds(lower) && y.holds(upper));
  const stroke = (part: 'value' | 'lower' | 'upper') => {
    const has = (datum: Datum | undefined) => y.holds(datum?.[part]);
    const height = (datum: Datum) => y(datum[part] ?? NaN);
    const isDotted = (at: number) =>
      (discrete && data.length <= MOST_DOTS) || (!has(data[at - 1]) && !has(data[at + 1]));
    const dots = data.map((datum, at) => (has(datum) && isDotted(at) ? `M${columns[at]} ${height(datum)}h0` : ''));
    const path = line<Datum>(x, height).defined(has)(data);
    return (
      path && (
        <>
          <path className={`chart-line is-${part}`} d={path} strokeDasharray={strokeDasharray} />
          {dots.some(Boolean) && <path className="chart-points" d={dots.join('')} />}
        </>
      )
    );
  };
  const between = band(data);
  return (
    <g className={className}>
      {between && <path className="chart-band" d={between} />}
      {stroke('lower')}
      {stroke('upper')}
      {stroke('value')}
    </g>
  );
}

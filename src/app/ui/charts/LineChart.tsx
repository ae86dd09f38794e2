import { useId } from 'react';
import { formatShort } from '../numbers/formatShort.ts';
import { AXIS_HEIGHT, axisWidth, BottomAxis, LeftAxis } from './Axes.tsx';
import { ChartFrame, type Spot } from './ChartFrame.tsx';
import { Curve } from './Curve.tsx';
import { type LegendEntry, layOutLegend } from './legend.tsx';
import { Cross, type Datum, Dot, isGap, type MarkShape, styleOfSeries, writeDatum } from './marks.tsx';
import { type AxisSpec, extentOf, nearest, scaleOf } from './scales.ts';
import { useSize } from './useSize.ts';

const BOUNDS_OPACITY = 0.55;

interface Series {
  label: string;
  /** One for each of the chart's `xs`. */
  data: Datum[];
  /** Proved bounds on the data, drawn as a pale band behind them. */
  bounds?: { data: Datum[]; isCurrent: boolean };
}

/** A place along the horizontal axis, with a dot on each curve. */
interface LineMark {
  shape: MarkShape;
  label: string;
  x: number;
}

interface LineChartProps {
  label: string;
  /** `ends` keeps the axis still while points arrive. */
  x: AxisSpec & { ends?: [number, number] };
  y: AxisSpec;
  /** In rising order. */
  xs: number[];
  series: Series[];
  marks?: LineMark[];
  /** A horizontal line, such as a target. */
  level?: { label: string; y: number };
  onPick?(index: number): void;
  pickHint?: string;
  picksAlong?: boolean;
}

/** Fills its parent. */
export function LineChart({
  label,
  xs,
  series,
  marks = [],
  level,
  onPick,
  pickHint,
  picksAlong,
  ...axes
}: LineChartProps) {
  const { ref, width, height } = useSize();
  const clip = useId();
  const gaps = xs.flatMap((_, at) => (series.some(({ data }) => isGap(data[at])) ? at : []));
  const right = width - 16;
  const { legend, legendHeight: top } = layOutLegend(legendOf(series, marks, level?.label, gaps.length > 0), 34, right);
  const bottom = Math.max(top + 10, height - AXIS_HEIGHT);

  const heights = series.flatMap(({ data }) => data.flatMap(({ value, lower, upper }) => [value, lower, upper]));
  const [least, most] = extentOf(heights, axes.y.log);
  // Bounds that lie far out would flatten the curve, so they run off the chart.
  const reach = 0.6 * Math.max(most - least, Math.abs(most));
  const nearBounds = series
    .flatMap(({ bounds }) => bounds?.data.flatMap(({ lower, upper }) => [lower, upper]) ?? [])
    .filter((end = NaN) => end >= least - reach && end <= most + reach);
  const [low, high] = extentOf([...heights, ...nearBounds, level?.y], axes.y.log);
  // An axis that comes near 0 goes on to it, so that heights can be compared.
  const floor = !axes.y.log && low > 0 && low < high / 2 ? 0 : low;
  const y = scaleOf(axes.y, [floor, high], [bottom, top], { spacing: 24, nice: true });
  const plot = { left: axisWidth(y), right, top, bottom };
  const ends = axes.x.ends ?? extentOf(xs, axes.x.log);
  const x = scaleOf(axes.x, ends, [plot.left, right], { spacing: 70 });
  const columns = xs.map(x);
  const inside = marks.filter((mark) => mark.x >= ends[0] && mark.x <= ends[1]);
  const dots = (shape: MarkShape, at: number) => {
    const after = columns.findIndex((column) => column >= at);
    const before = columns[after] === at ? after : after - 1;
    const share = (at - columns[before]) / (columns[after] - columns[before]) || 0;
    return series.map(({ data }, index) => {
      const [from, to] = [data[before]?.value, data[after]?.value];
      return (
        <g key={index} className={styleOfSeries(index).className}>
          {y.holds(from) && y.holds(to) && <Dot shape={shape} x={at} y={y(from) + share * (y(to) - y(from))} />}
        </g>
      );
    });
  };

  const read = ({ column }: Spot) => ({
    title: `${axes.x.title} = ${formatShort(xs[column], 7)}`,
    lines: series.flatMap(({ label, data, bounds }) => [
      { label, text: writeDatum(data[column]) },
      ...(bounds?.isCurrent && !isGap(bounds.data[column])
        ? [{ label: `bounds on ${label}`, text: writeDatum(bounds.data[column]) }]
        : []),
    ]),
    mark: (
      <>
        <path className="chart-axis-line" d={`M${columns[column]} ${top}V${bottom}`} />
        {dots('present', columns[column])}
      </>
    ),
  });
  const present = inside.find(({ shape }) => shape === 'present');

  return (
    <ChartFrame
      {...{ ref, label, width, height, columns, read, pickHint, picksAlong }}
      rows={[(top + bottom) / 2]}
      home={{ column: present ? nearest(xs, present.x) : 0, row: 0 }}
      onPick={onPick && (({ column }) => onPick(column))}
    >
      {legend}
      <LeftAxis grid title={axes.y.title} scale={y} plot={plot} />
      <BottomAxis title={axes.x.title} scale={x} plot={plot} />
      {y.holds(level?.y) && <path className="chart-rule" d={`M${plot.left} ${y(level.y)}H${right}`} />}
      <g className="chart-data">
        <clipPath id={clip}>
          <rect x={plot.left} y={top} width={Math.max(0, right - plot.left)} height={bottom - top} />
        </clipPath>
        {series.map(
          ({ bounds }, index) =>
            bounds && (
              <g
                key={`bounds ${index}`}
                className="chart-bounds"
                opacity={bounds.isCurrent ? BOUNDS_OPACITY : BOUNDS_OPACITY / 4}
                clipPath={`url(#${clip})`}
              >
                <Curve {...{ index, columns, y }} data={bounds.data} />
              </g>
            ),
        )}
        {series.map(({ data }, index) => (
          <Curve key={index} {...{ index, data, columns, y }} discrete={axes.x.whole} />
        ))}
        {gaps.map((at) => (
          <Cross key={at} x={columns[at]} y={bottom - 6} />
        ))}
        {inside.map((mark, index) => (
          <g key={index}>
            {mark.shape === 'present' && <path className="chart-rule" d={`M${x(mark.x)} ${top}V${bottom}`} />}
            {dots(mark.shape, x(mark.x))}
          </g>
        ))}
      </g>
    </ChartFrame>
  );
}

function legendOf(series: Series[], marks: LineMark[], level: string | undefined, hasGaps: boolean): LegendEntry[] {
  const entries: LegendEntry[] = series.map(({ label, data }, index) => {
    const { className, strokeDasharray } = styleOfSeries(index);
    const symbol = (
      <g className={className}>
        {data.some(({ lower, upper }) => lower !== upper) && <path className="chart-band" d="M-10 -5h20v10h-20z" />}
        <path className="chart-line" d="M-10 0h20" strokeDasharray={strokeDasharray} />
      </g>
    );
    return { label, symbol };
  });
  if (series.some(({ bounds }) => bounds)) {
    const className = series.length === 1 ? styleOfSeries(0).className : '';
    entries.push({
      label: 'bounds',
      symbol: (
        <g className={className} opacity={BOUNDS_OPACITY}>
          <path className="chart-band" d="M-10 -5h20v10h-20z" />
        </g>
      ),
    });
  }
  if (level) entries.push({ label: level, symbol: <path className="chart-rule" d="M-10 0h20" /> });
  for (const [label, shape] of new Map(marks.map(({ label, shape }) => [label, shape]))) {
    entries.push({
      label,
      symbol: (
        <g className={series.length === 1 ? styleOfSeries(0).className : undefined}>
          <Dot shape={shape} x={4} />
        </g>
      ),
    });
  }
  return hasGaps ? [...entries, { label: 'no number', symbol: <Cross x={4} /> }] : entries;
}

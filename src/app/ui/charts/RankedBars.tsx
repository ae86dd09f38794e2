import { AXIS_HEIGHT, BottomAxis } from './Axes.tsx';
import { ChartFrame, type Readout, type Spot } from './ChartFrame.tsx';
import { layOutLegend } from './legend.tsx';
import { CHARACTER, extentOf, scaleOf, shorten } from './scales.ts';
import { useSize } from './useSize.ts';

const ROW = { least: 16, most: 30 };
const NUMBER_WIDTH = 70;

interface Bar {
  label: string;
  value: number;
  /** The value as it is written beside the bar. */
  text: string;
  details: Readout['lines'];
}

interface RankedBarsProps {
  label: string;
  /** Of the axis. */
  title: string;
  /** From the top. */
  bars: Bar[];
  /** What a bar to the right means, and one to the left. */
  meanings: [string, string];
  onPoint?(index: number | undefined): void;
}

/** Fills its parent, and scrolls when the bars need more room. */
export function RankedBars({ label, title, bars, meanings, onPoint }: RankedBarsProps) {
  const { ref, width, height: room } = useSize();
  const left = Math.min(width / 3, 12 + CHARACTER * Math.max(4, ...bars.map((bar) => bar.label.length)));
  const right = width - NUMBER_WIDTH - 12;
  const entries = meanings.map((meaning, side) => ({
    label: meaning,
    symbol: (
      <path
        className={`chart-bar chart-series-${side}`}
        d={side ? 'M9 -4v8h-9l-4 -4l4 -4z' : 'M-4 -4v8h9l4 -4l-4 -4z'}
      />
    ),
  }));
  const { legend, legendHeight } = layOutLegend(entries, left - 6, width);
  const top = legendHeight - 3;
  const row = Math.max(ROW.least, Math.min(ROW.most, Math.floor((room - top - AXIS_HEIGHT) / bars.length)));
  const bottom = top + row * bars.length;
  const x = scaleOf({}, extentOf([0, ...bars.map(({ value }) => value)]), [left, right], { spacing: 70, nice: true });
  const rows = bars.map((_, index) => top + (index + 0.5) * row);

  const read = ({ row: index }: Spot) => ({
    title: bars[index].label,
    lines: bars[index].details,
    mark: (
      <path
        className="chart-chosen-row"
        d={`M0 ${top + index * row}h${width}v${row}H0z`}
        key={index}
        ref={(mark) => void (ref.current?.matches(':focus-visible') && mark?.scrollIntoView({ block: 'nearest' }))}
      />
    ),
  });

  return (
    <ChartFrame
      {...{ ref, label, width, rows, read }}
      height={bottom + AXIS_HEIGHT}
      columns={[x(0)]}
      onPoint={(spot) => onPoint?.(spot?.row)}
    >
      {legend}
      <BottomAxis grid title={title} scale={x} plot={{ left, right, top, bottom }} />
      <g className="chart-data">
        {bars.map(({ label, value, text }, index) => (
          <g key={label} transform={`translate(0 ${rows[index]})`} textAnchor="end">
            <text x={left - 8} y={3.5}>
              {shorten(label, left - 8)}
            </text>
            <path
              className={`chart-bar chart-series-${Number(value < 0)}`}
              d={`M${x(0)} ${-0.3 * row}H${x(value)}v${0.6 * row}H${x(0)}z`}
            />
            <text x={width - 8} y={3.5}>
              {text}
            </text>
          </g>
        ))}
      </g>
      <path className="chart-axis-line" d={`M${x(0)} ${top}V${bottom}`} />
    </ChartFrame>
  );
}

import { CHARACTER, type Scale, shorten } from './scales.ts';

/** The edges of the area where data is drawn. */
interface Plot {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** Room for the ticks and the title of the horizontal axis. */
export const AXIS_HEIGHT = 31;

/** Room for the ticks and the title of a vertical axis. */
export const axisWidth = ({ ticks }: Scale) => 24 + CHARACTER * Math.max(3, ...ticks.map(({ text }) => text.length));

interface AxisProps {
  title: string;
  scale: Scale;
  plot: Plot;
  grid?: boolean;
}

export function BottomAxis({ title, scale, plot: { left, right, top, bottom }, grid }: AxisProps) {
  return (
    <g className="chart-axis" textAnchor="middle">
      <path className="chart-axis-line" d={`M${left} ${bottom}H${right}`} />
      {scale.ticks.map(({ value, text }) => (
        <g key={value} transform={`translate(${scale(value)} ${bottom})`}>
          {grid && <path className="chart-grid" d={`M0 0V${top - bottom}`} />}
          <path className="chart-axis-line" d="M0 0v3" />
          <text y={14}>{text}</text>
        </g>
      ))}
      <text className="chart-title" x={(left + right) / 2} y={bottom + 27}>
        {shorten(title, right - left)}
      </text>
    </g>
  );
}

export function LeftAxis({ title, scale, plot: { left, right, top, bottom }, grid }: AxisProps) {
  return (
    <g className="chart-axis">
      {scale.ticks.map(({ value, text }) => (
        <g key={value} transform={`translate(${left} ${scale(value)})`}>
          <path className={grid ? 'chart-grid' : 'chart-axis-line'} d={grid ? `M0 0H${right - left}` : 'M0 0h-3'} />
          <text x={-6} y={3.5} textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      <text className="chart-title" textAnchor="middle" transform={`translate(11 ${(top + bottom) / 2}) rotate(-90)`}>
        {shorten(title, bottom - top + 30)}
      </text>
    </g>
  );
}

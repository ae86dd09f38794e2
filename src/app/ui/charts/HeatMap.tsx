import { scaleLinear } from 'd3-scale';
import { useId } from 'react';
import { formatShort } from '../numbers/formatShort.ts';
import { AXIS_HEIGHT, axisWidth, BottomAxis, LeftAxis } from './Axes.tsx';
import { ChartFrame, type Spot } from './ChartFrame.tsx';
import { type LegendEntry, layOutLegend } from './legend.tsx';
import { Cross, type Datum, Dot, isGap, type MarkShape, writeDatum } from './marks.tsx';
import { type AxisSpec, extentOf, nearest, scaleOf } from './scales.ts';
import { useSize } from './useSize.ts';

/** Lightness falls evenly along it, so it reads in grey and with any colour vision. */
const SHADES = ['#fbf3c4', '#a5dbb0', '#45aabb', '#2a62a8', '#1b2260'];
const shade = scaleLinear([0, 0.25, 0.5, 0.75, 1], SHADES).clamp(true);
const KEY_WIDTH = 74;
/** The room, in pixels, that a number written on the map keeps to itself. */
const NUMBER = { width: 84, height: 36 };

type GridAxis = AxisSpec & { values: number[] };

interface HeatMapProps {
  label: string;
  x: GridAxis;
  y: GridAxis;
  z: AxisSpec;
  /** Absent while the cell is still to come. */
  cell(spot: Spot): Datum | undefined;
  marks?: { shape: MarkShape; label: string; x: number; y: number }[];
  onPick?(spot: Spot): void;
  pickHint?: string;
}

/** Bounds are drawn by their middle, or by the one that is known. */
function heightOf({ value, lower, upper }: Datum = {}): number | undefined {
  return value ?? (lower !== undefined && upper !== undefined ? (lower + upper) / 2 : (lower ?? upper));
}

/** The axis, and the pixel edges of its cells, each of which is centred on its value. */
function gridScale(axis: GridAxis, from: number, to: number, spacing: number) {
  const half = (to - from) / axis.values.length / 2;
  const scale = scaleOf(axis, extentOf(axis.values, axis.log), [from + half, to - half], { spacing });
  const centres = axis.values.map(scale);
  const edges = [from, ...centres.slice(1).map((centre, index) => (centre + centres[index]) / 2), to];
  return { scale, centres, edges };
}

/** Fills its parent. */
export function HeatMap({ label, x, y, z, cell, marks = [], onPick, pickHint }: HeatMapProps) {
  const { ref, width, height } = useSize();
  const gradient = useId();
  const spots = x.values.flatMap((_, column) => y.values.map((_, row) => ({ column, row })));
  const gaps = spots.filter((spot) => isGap(cell(spot) ?? { value: 0 }));
  const entries: LegendEntry[] = marks.map(({ label, shape }) => ({ label, symbol: <Dot shape={shape} x={4} /> }));
  if (gaps.length) entries.push({ label: 'no number', symbol: <Cross x={4} /> });
  const right = width - KEY_WIDTH;
  const { legend, legendHeight: top } = layOutLegend(entries, 34, right - 80);
  const bottom = Math.max(top + 10, height - AXIS_HEIGHT);
  const down = gridScale(y, bottom, top, 26);
  const plot = { left: axisWidth(down.scale), right, top, bottom };
  const across = gridScale(x, plot.left, right, 70);
  const heights = spots.map((spot) => heightOf(cell(spot)));
  const key = scaleOf(z, extentOf(heights, z.log), [bottom, top], { spacing: 26 });
  const shareOf = (value: number) => (key.holds(value) ? (bottom - key(value)) / (bottom - top) : Number(value > 0));

  const box = ({ column, row }: Spot) => {
    const [left, upper] = [across.edges[column], down.edges[row + 1]];
    return `M${left} ${upper}H${across.edges[column + 1]}V${down.edges[row]}H${left}z`;
  };
  // A cell that is still to come borrows the shade of a coarser one.
  const coarser = ({ column, row }: Spot, stride = 1): Datum | undefined =>
    cell({ column: column - (column % stride), row: row - (row % stride) }) ??
    (stride > Math.max(column, row) ? undefined : coarser({ column, row }, 2 * stride));
  const cellsByShade = new Map<string, string>();
  for (const spot of spots) {
    const value = heightOf(coarser(spot));
    const fill = value === undefined ? undefined : shade(shareOf(value));
    if (fill) cellsByShade.set(fill, (cellsByShade.get(fill) ?? '') + box(spot));
  }
  const spaced = (centres: number[], from: number, to: number, room: number) => {
    const count = Math.max(1, Math.floor(Math.abs(to - from) / room));
    return new Set(
      Array.from({ length: count }, (_, at) => nearest(centres, from + ((at + 0.5) * (to - from)) / count)),
    );
  };
  const numberedColumns = spaced(across.centres, plot.left, right, NUMBER.width);
  const numberedRows = spaced(down.centres, bottom, top, NUMBER.height);
  const inside = marks.filter((mark) => isWithin(x, mark.x) && isWithin(y, mark.y));

  const read = (spot: Spot) => {
    const datum = cell(spot);
    return {
      title: `${x.title} = ${formatShort(x.values[spot.column], 7)}, ${y.title} = ${formatShort(y.values[spot.row], 7)}`,
      lines: [{ label: z.title, text: datum ? writeDatum(datum) : 'Still to come' }],
      mark: <path className="chart-chosen-cell" d={box(spot)} />,
    };
  };
  const home = inside[0] && { column: nearest(x.values, inside[0].x), row: nearest(y.values, inside[0].y) };

  return (
    <ChartFrame
      {...{ ref, label, width, height, read, home, onPick, pickHint }}
      columns={across.centres}
      rows={down.centres}
    >
      {legend}
      <g className="chart-data">
        {[...cellsByShade].map(([fill, cells]) => (
          <path key={fill} d={cells} fill={fill} shapeRendering="crispEdges" />
        ))}
        {gaps.map(({ column, row }) => (
          <Cross key={`${column} ${row}`} x={across.centres[column]} y={down.centres[row]} />
        ))}
        {spots.map(({ column, row }, index) => {
          const value = cell({ column, row })?.value;
          if (value === undefined || !numberedColumns.has(column) || !numberedRows.has(row)) return null;
          const className = `chart-cell-number is-on-${shareOf(value) > 0.6 ? 'dark' : 'light'}`;
          return (
            <text key={index} className={className} x={across.centres[column]} y={down.centres[row] + 3.5}>
              {formatShort(value, 3)}
            </text>
          );
        })}
        {inside.map((mark) => (
          <Dot key={mark.label} shape={mark.shape} x={across.scale(mark.x)} y={down.scale(mark.y)} />
        ))}
      </g>
      <LeftAxis title={y.title} scale={down.scale} plot={plot} />
      <BottomAxis title={x.title} scale={across.scale} plot={plot} />
      <linearGradient id={gradient} x2={0} y1={1} y2={0}>
        {SHADES.map((colour, index) => (
          <stop key={colour} offset={index / (SHADES.length - 1)} stopColor={colour} />
        ))}
      </linearGradient>
      <g className="chart-axis">
        <text className="chart-title" x={width - 8} y={11.5} textAnchor="end">
          {spots.some((spot, at) => heights[at] !== cell(spot)?.value) ? `${z.title}, shaded by its bounds` : z.title}
        </text>
        <rect x={right + 10} y={top} width={9} height={bottom - top} fill={`url(#${gradient})`} />
        {key.ticks.map(({ value, text }) => (
          <text key={value} x={right + 23} y={key(value) + 3.5}>
            {text}
          </text>
        ))}
      </g>
    </ChartFrame>
  );
}

const isWithin = ({ values }: GridAxis, value: number) => value >= values[0] && value <= values[values.length - 1];

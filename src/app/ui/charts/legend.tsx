import type { ReactNode } from 'react';
import { CHARACTER, shorten } from './scales.ts';

export interface LegendEntry {
  label: string;
  /** Drawn about the origin, at most 20 pixels wide. */
  symbol: ReactNode;
}

const LINE = 16;
const LONGEST = 190;

/** Flows the entries along the top of a chart, and says how much room they take. */
export function layOutLegend(entries: LegendEntry[], left: number, right: number) {
  let [x, y] = [left, LINE / 2];
  const items = entries.map(({ label, symbol }, index) => {
    const text = shorten(label, LONGEST);
    const width = 24 + text.length * CHARACTER * 0.92;
    if (x > left && x + width > right) [x, y] = [left, y + LINE];
    const transform = `translate(${x + 10} ${y})`;
    x += width + 8;
    return (
      <g key={index} transform={transform}>
        {symbol}
        <text x={14} y={3.5}>
          {text}
        </text>
      </g>
    );
  });
  return { legend: <g className="chart-legend">{items}</g>, legendHeight: y + LINE / 2 + 5 };
}

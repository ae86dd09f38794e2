import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, useRef, useState } from 'react';
import type { Sparse } from '../../../core/numerics/integer/vector.ts';
import { highlight } from '../../store/highlight.ts';
import { useLights } from '../../ui/useLights.ts';
import './MatrixGrid.css';

/** In pixels. */
const ROW = 22;
const NAMES = 88;
const HEAD = 72;
const STEPS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

interface MatrixGridProps {
  label: string;
  places: readonly string[];
  transitions: readonly string[];
  columns: readonly Sparse[];
}

/** Draws only the cells in view. Pointing at one, or moving to it with the arrow keys, lights its arc. */
export function MatrixGrid({ label, places, transitions, columns }: MatrixGridProps) {
  const scroller = useRef<HTMLDivElement>(null);
  /** A row and a column, where -1 is the heading. */
  const [cursor, setCursor] = useState<[number, number]>();
  const digits = columns.reduce(
    (most, column) => Math.max(most, ...Array.from(column.values(), (value) => String(value).length)),
    2,
  );
  const width = 10 + 8 * digits;
  const shared = { getScrollElement: () => scroller.current, overscan: 6 };
  const down = useVirtualizer({
    ...shared,
    count: places.length,
    estimateSize: () => ROW,
    paddingStart: HEAD,
    scrollPaddingStart: HEAD,
  });
  const across = useVirtualizer({
    ...shared,
    horizontal: true,
    count: transitions.length,
    estimateSize: () => width,
    getItemKey: (t) => `${width} ${t}`,
    paddingStart: NAMES,
    scrollPaddingStart: NAMES,
  });
  const lights = useLights([]);
  const point = (p: number, t: number) => {
    setCursor([p, t]);
    lights.onFocus();
    highlight([places[p], transitions[t]].filter(Boolean));
  };
  const leave = () => {
    setCursor(undefined);
    lights.onBlur();
  };
  const move = (event: KeyboardEvent) => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    const [p, t] = [places, transitions].map(({ length }, axis) =>
      cursor ? Math.max(0, Math.min(length - 1, cursor[axis] + step[axis])) : 0,
    );
    down.scrollToIndex(p);
    across.scrollToIndex(t);
    point(p, t);
  };
  const [rows, shown] = [down.getVirtualItems(), across.getVirtualItems()];
  const [atP, atT] = cursor ?? [-1, -1];
  const gap = { marginLeft: (shown[0]?.start ?? NAMES) - NAMES };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it scrolls the table, which needs the keys
    // biome-ignore lint/a11y/noNoninteractiveTabindex: as above
    <div ref={scroller} className="matrix" tabIndex={0} onKeyDown={move} onPointerLeave={leave} onBlur={leave}>
      <table
        aria-label={label}
        aria-rowcount={places.length + 1}
        aria-colcount={transitions.length + 1}
        style={{ width: across.getTotalSize(), height: down.getTotalSize() }}
      >
        <thead>
          <tr style={{ height: HEAD }} aria-rowindex={1}>
            <td style={{ width: NAMES }} />
            {shown.map(({ index: t }, order) => (
              <th
                key={t}
                scope="col"
                aria-colindex={t + 2}
                data-pointed={t === atT}
                title={transitions[t]}
                style={{ width, ...(order ? {} : gap) }}
                onPointerMove={() => point(-1, t)}
              >
                <span className="truncated">{transitions[t]}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ index: p, start }) => (
            <tr key={p} aria-rowindex={p + 2} style={{ top: start, height: ROW }}>
              <th
                scope="row"
                className="truncated"
                data-pointed={p === atP}
                title={places[p]}
                style={{ width: NAMES }}
                onPointerMove={() => point(p, -1)}
              >
                {places[p]}
              </th>
              {shown.map(({ index: t }, order) => (
                <td
                  key={t}
                  aria-colindex={t + 2}
                  data-zero={!columns[t].has(p)}
                  data-pointed={p === atP && t === atT}
                  style={{ width, ...(order ? {} : gap) }}
                  onPointerMove={() => point(p, t)}
                >
                  {String(columns[t].get(p) ?? 0).replace('-', '−')}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

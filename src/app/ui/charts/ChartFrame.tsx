import { type KeyboardEvent, type PointerEvent, type ReactNode, type Ref, useState } from 'react';
import { nearest, type Size } from './scales.ts';
import './charts.css';

export interface Spot {
  column: number;
  row: number;
}

export interface Readout {
  title: string;
  lines: { label: string; text: string }[];
  /** Drawn in the chart while the read-out shows. */
  mark: ReactNode;
}

export interface Picking {
  onPick?(spot: Spot): void;
  /** What a click does: "Click to set λ". */
  pickHint?: string;
  /** Dragging and the arrow keys pick too. */
  picksAlong?: boolean;
  /** Hears where the read-out is, and when it goes. */
  onPoint?(spot: Spot | undefined): void;
}

interface ChartFrameProps extends Size, Picking {
  ref: Ref<HTMLDivElement>;
  label: string;
  /** The pixel positions that can be read out. */
  columns: number[];
  rows: number[];
  /** Where the keyboard begins. */
  home?: Spot;
  read(spot: Spot): Readout;
  children: ReactNode;
}

/** What all charts share: the picture, and a read-out that follows the pointer or the arrow keys. */
export function ChartFrame(props: ChartFrameProps) {
  const { ref, label, width, height, columns, rows, home = { column: 0, row: 0 }, onPick, picksAlong } = props;
  const [wanted, setWanted] = useState<Spot>();
  const spot = wanted && wanted.column < columns.length && wanted.row < rows.length ? wanted : undefined;
  const readout = spot && props.read(spot);
  const isEmpty = !columns.length || !rows.length;

  const point = (next?: Spot) => {
    if (next?.column === wanted?.column && next?.row === wanted?.row) return;
    setWanted(next);
    props.onPoint?.(isEmpty ? undefined : next);
  };
  const spotOf = ({ clientX, clientY, currentTarget }: PointerEvent): Spot => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { column: nearest(columns, clientX - left), row: nearest(rows, clientY - top) };
  };
  const follow = (event: PointerEvent) => {
    if (isEmpty) return;
    point(spotOf(event));
    if (event.type === 'pointerdown' && picksAlong) event.currentTarget.setPointerCapture(event.pointerId);
    const picks = picksAlong ? event.buttons === 1 : event.type === 'pointerup' && event.button === 0;
    if (picks) onPick?.(spotOf(event));
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const next = isEmpty ? undefined : moved(spot ?? home, event.key, columns, rows);
    if (!next) return;
    event.preventDefault();
    event.stopPropagation();
    point(next);
    if (picksAlong || event.key === 'Enter') onPick?.(next);
  };

  return (
    <div
      ref={ref}
      className="chart"
      role="application"
      aria-roledescription="chart"
      aria-label={`${label}. The arrow keys read it out.`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the focus and handles its own keys
      tabIndex={0}
      data-picks={onPick && (picksAlong ? 'along' : 'once')}
      onKeyDown={onKeyDown}
      onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && point(home)}
      onBlur={() => point()}
    >
      {width > 0 && (
        <svg
          {...{ width, height }}
          role="img"
          aria-label={label}
          onPointerDown={follow}
          onPointerMove={follow}
          onPointerUp={follow}
          onPointerLeave={({ pointerType }) => pointerType === 'touch' || point()}
        >
          {props.children}
          {readout?.mark}
        </svg>
      )}
      <div role="status">
        {spot && readout && (
          <div
            className="floating chart-readout"
            popover="manual"
            ref={(box) => place(box, columns[spot.column], rows[spot.row], width)}
          >
            <strong>{readout.title}</strong>
            <dl>
              {readout.lines.map((line) => (
                <div key={line.label}>
                  <dt className="truncated">{line.label}</dt>
                  <dd>{line.text}</dd>
                </div>
              ))}
            </dl>
            {onPick && props.pickHint && <p className="muted">{props.pickHint}</p>}
          </div>
        )}
      </div>
    </div>
  );
}

/** Beside the spot and inside the window. It is in the top layer, so that a low panel does not cut it off. */
function place(box: HTMLElement | null, x: number, y: number, width: number): void {
  const chart = box?.closest('.chart')?.querySelector('svg')?.getBoundingClientRect();
  if (!box || !chart) return;
  box.togglePopover(true);
  const left = chart.left + (x > width / 2 ? x - 12 - box.offsetWidth : x + 12);
  const top = Math.min(chart.top + y - box.offsetHeight / 2, innerHeight - box.offsetHeight - 8);
  Object.assign(box.style, { left: `${Math.max(4, left)}px`, top: `${Math.max(4, top)}px` });
}

function moved({ column, row }: Spot, key: string, columns: number[], rows: number[]): Spot | undefined {
  const down = rows[0] > rows[rows.length - 1] ? -1 : 1;
  const far = columns.length + rows.length;
  const along = (by: number) => (columns.length > 1 ? [by, 0] : [0, by]);
  const moves: Record<string, number[] | undefined> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -down],
    ArrowDown: [0, down],
    PageUp: along(-10),
    PageDown: along(10),
    Home: along(-far),
    End: along(far),
    Enter: [0, 0],
  };
  const move = moves[key];
  const within = (index: number, { length }: number[]) => Math.max(0, Math.min(length - 1, index));
  return move && { column: within(column + move[0], columns), row: within(row + move[1], rows) };
}

import { type KeyboardEvent, type PointerEvent, type ReactNode, type Ref, useRef, useState } from 'react';
import { distance } from '../../../core/net/geometry/plane.ts';
import type { Point } from '../../../core/net/schema.ts';
import { usesTouch } from '../touch.ts';
import { nearest, type Size } from './scales.ts';
import './charts.css';

const LOW_CHART = 240;
const SAME_SPOT = 20;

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

interface Picking {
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
  const touched = useRef<Point>(undefined);
  const spot = wanted && wanted.column < columns.length && wanted.row < rows.length ? wanted : undefined;
  const readout = spot && props.read(spot);
  const isEmpty = !columns.length || !rows.length;

  const point = (next?: Spot) => {
    if (next?.column === wanted?.column && next?.row === wanted?.row) return;
    setWanted(next);
    props.onPoint?.(isEmpty ? undefined : next);
  };
  const spotOf = ({ clientX, clientY, currentTarget }: PointerEvent): Spot => {
    const { left, top, width: shown } = currentTarget.getBoundingClientRect();
    // Presenting enlarges the chart, so its pixels may not be the screen's.
    const zoom = shown / width;
    return { column: nearest(columns, (clientX - left) / zoom), row: nearest(rows, (clientY - top) / zoom) };
  };
  // A finger cannot hover, so its first touch only reads, and a second on the same spot picks.
  const isMeant = ({ button, pointerType, clientX, clientY }: PointerEvent) => {
    const first = touched.current;
    touched.current = { x: clientX, y: clientY };
    if (pointerType !== 'touch') return button === 0;
    return first && distance(first, touched.current) < SAME_SPOT;
  };
  const follow = (event: PointerEvent) => {
    if (isEmpty) return;
    point(spotOf(event));
    if (event.type === 'pointerdown' && picksAlong) event.currentTarget.setPointerCapture(event.pointerId);
    if (picksAlong ? event.buttons === 1 : event.type === 'pointerup' && isMeant(event)) onPick?.(spotOf(event));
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
      onBlur={() => {
        touched.current = undefined;
        point();
      }}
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
            ref={(box) => place(box, columns[spot.column], rows[spot.row])}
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
            {onPick && props.pickHint && (
              <p className="muted">{usesTouch() ? props.pickHint.replace('Click', 'Tap again') : props.pickHint}</p>
            )}
          </div>
        )}
      </div>
    </div>
  );
}

/** Beside the spot, or above a chart that is too low to have room. It is in the top layer, so no panel cuts it off. */
function place(box: HTMLElement | null, x: number, y: number): void {
  const frame = box?.closest<HTMLElement>('.chart');
  if (!box || !frame) return;
  box.togglePopover(true);
  const { left, top, width: shown } = frame.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = frame;
  const zoom = shown / width;
  const { offsetWidth, offsetHeight } = box;
  const [across, down] =
    height < LOW_CHART
      ? [x - offsetWidth / 2, 14 - offsetHeight]
      : [x > width / 2 ? x - 12 - offsetWidth : x + 12, y - frame.scrollTop - offsetHeight / 2];
  const within = (start: number, size: number, room: number) => `${Math.max(4, Math.min(start, room - size - 4))}px`;
  box.style.left = within(left / zoom + across, offsetWidth, innerWidth / zoom);
  box.style.top = within(top / zoom + down, offsetHeight, innerHeight / zoom);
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

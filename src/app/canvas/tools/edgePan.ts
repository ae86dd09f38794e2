import { times } from '../../../core/net/geometry/plane.ts';
import type { Point } from '../../../core/net/schema.ts';
import { panBy } from '../viewport.ts';

/** The width of the strip along each edge in which a drag moves the view. */
const EDGE = 24;
/** Pixels a millisecond, at the very edge and beyond. */
const FULL_SPEED = 0.5;
const LONGEST_FRAME_MS = 50;

/** From -1 to 1. A drag that begins inside the strip pans only if it goes further out. */
function depth(at: number, start: number, low: number, high: number): number {
  const beyond = Math.max(0, at - Math.max(high - EDGE, start)) - Math.max(0, Math.min(low + EDGE, start) - at);
  return Math.max(-1, Math.min(1, beyond / EDGE));
}

/** Returns the function to tell where a drag from `start` is. Frames are asked for only while that is at an edge. */
export function panAtEdges(surface: Element, start: Point, onPan: () => void, signal: AbortSignal) {
  const { left, right, top, bottom } = surface.getBoundingClientRect();
  let way = { x: 0, y: 0 };
  let lastFrame: number | undefined;
  const frame = () => {
    const now = performance.now();
    const elapsed = Math.min(now - (lastFrame ?? now), LONGEST_FRAME_MS);
    lastFrame = undefined;
    if (signal.aborted || (!way.x && !way.y)) return;
    panBy(times(way, FULL_SPEED * elapsed));
    onPan();
    lastFrame = now;
    requestAnimationFrame(frame);
  };
  return ({ x, y }: Point) => {
    way = { x: depth(x, start.x, left, right), y: depth(y, start.y, top, bottom) };
    if (lastFrame !== undefined || (!way.x && !way.y)) return;
    lastFrame = performance.now();
    requestAnimationFrame(frame);
  };
}

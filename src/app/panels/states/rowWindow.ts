export const ROW_HEIGHT = 26;
/** Well below the tallest element that any browser lays out. */
const MOST_PIXELS = 4_000_000;

/**
 * Which rows a scroll position shows in `height` pixels. A list too tall for a browser scrolls in proportion:
 * a pixel of the bar then stands for `stretch` pixels of rows.
 */
export function rowWindow(rows: number, height: number, scrollTop: number) {
  const pixels = Math.min(rows * ROW_HEIGHT, MOST_PIXELS);
  const range = Math.max(0, pixels - height);
  const stretch = range ? (rows * ROW_HEIGHT - height) / range : 1;
  const scrolled = Math.max(0, Math.min(scrollTop, range)) * stretch;
  const first = Math.floor(scrolled / ROW_HEIGHT);
  const count = Math.min(rows - first, Math.ceil(height / ROW_HEIGHT) + 1);
  /** How much of the first row is out of view. */
  const cut = scrolled - first * ROW_HEIGHT;
  return { pixels, stretch, first, count, cut };
}

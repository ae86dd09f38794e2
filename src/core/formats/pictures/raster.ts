/** About 300 dots an inch at the picture's own size. */
const SCALE = 3;
/** What a canvas may have in every browser. */
const MOST = { side: 16_000, pixels: 16_000_000 };

/** Pixels of a PNG file for each one of the SVG picture that it is made from. */
export function rasterScale(width: number, height: number): number {
  return Math.min(SCALE, MOST.side / Math.max(width, height), Math.sqrt(MOST.pixels / (width * height)));
}

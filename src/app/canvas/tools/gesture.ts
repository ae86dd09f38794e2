import type { Point } from '../../../core/net/schema.ts';

export interface Pointer {
  /** In the net's coordinates. */
  at: Point;
  shift: boolean;
  /** Frees a drag from the grid. */
  alt: boolean;
}

/** What a press on the canvas becomes: a click, or a drag and then a drop. All its edits are one undo step. */
export interface Gesture {
  click?(): void;
  /** Takes the place of the second `click`. */
  doubleClick?(): void;
  /** A finger has rested on the spot. No click follows, but a drag may, and then a drop in any case. */
  hold?(): void;
  /** The view stays where it is when the drag reaches its edge. */
  keepsView?(): boolean;
  drag?(pointer: Pointer): void;
  drop?(): void;
  /** Takes back what is not in the net; the net itself is rolled back for it. */
  cancel?(): void;
}

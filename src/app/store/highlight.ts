import { create } from 'zustand';

/** The places and transitions that a row, a semiflow or an error points at. */
export const useHighlight = create<{ nodes: ReadonlySet<string> }>(() => ({ nodes: new Set() }));

export function highlight(nodes: Iterable<string> = []): void {
  useHighlight.setState({ nodes: new Set(nodes) });
}

/** Props that light these nodes on the canvas while an element is pointed at or focused. */
export function lights(nodes: readonly string[]) {
  const on = () => highlight(nodes);
  const off = () => highlight();
  return { onPointerEnter: on, onPointerLeave: off, onFocus: on, onBlur: off };
}

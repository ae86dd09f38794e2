import { useEffect, useState } from 'react';
import { ROW_HEIGHT, rowWindow } from './rowWindow.ts';

/** The height under a table's heading, and how far it is scrolled. The wheel and the keys never skip rows. */
export function useScrollFrame(scroller: HTMLElement | null, rows: number) {
  const [frame, setFrame] = useState({ height: 0, scrollTop: 0 });
  useEffect(() => {
    if (!scroller) return;
    const height = () => Math.max(0, scroller.clientHeight - ROW_HEIGHT);
    const measure = () => setFrame({ height: height(), scrollTop: scroller.scrollTop });
    const scrollRows = (event: Event, pixels: number | undefined) => {
      const { stretch } = rowWindow(rows, height(), 0);
      if (stretch === 1 || !pixels) return;
      event.preventDefault();
      scroller.scrollTop += Math.sign(pixels) * Math.max(1, Math.floor(Math.abs(pixels) / stretch));
    };
    const onWheel = (event: WheelEvent) => {
      const isDownward = !event.ctrlKey && !event.shiftKey && Math.abs(event.deltaY) > Math.abs(event.deltaX);
      if (isDownward) scrollRows(event, event.deltaY * (event.deltaMode ? ROW_HEIGHT : 1));
    };
    const onKey = (event: KeyboardEvent) =>
      scrollRows(
        event,
        { ArrowUp: -ROW_HEIGHT, ArrowDown: ROW_HEIGHT, PageUp: -height(), PageDown: height() }[event.key],
      );

    const observer = new ResizeObserver(measure);
    const listeners = new AbortController();
    const { signal } = listeners;
    observer.observe(scroller);
    scroller.addEventListener('scroll', measure, { signal });
    scroller.addEventListener('wheel', onWheel, { signal, passive: false });
    scroller.addEventListener('keydown', onKey, { signal });
    return () => {
      observer.disconnect();
      listeners.abort();
    };
  }, [scroller, rows]);
  return frame;
}

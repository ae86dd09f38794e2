import { useEffect, useRef } from 'react';
import { highlight, lights } from '../store/highlight.ts';

/** Like `lights`, but the light also goes out when the element is removed, which sends no event. */
export function useLights(nodes: readonly string[]) {
  const lit = useRef(false);
  useEffect(() => () => void (lit.current && highlight()), []);
  const { onFocus, onBlur } = lights(nodes);
  const on = () => {
    lit.current = true;
    onFocus();
  };
  const off = () => {
    lit.current = false;
    onBlur();
  };
  return { onPointerEnter: on, onPointerLeave: off, onFocus: on, onBlur: off };
}

import { useEffect, useState } from 'react';
import { beginGesture, cancelGesture, endGesture } from '../../store/document.ts';

/** A control's own undo step. It never closes one that another control began, and ends if the control goes away. */
export function useGesture() {
  const [gesture] = useState(() => {
    let active = false;
    const closing = (close: () => void) => () => {
      if (active) close();
      active = false;
    };
    const begin = () => {
      active = true;
      beginGesture();
    };
    return { begin, end: closing(endGesture), cancel: closing(cancelGesture) };
  });
  useEffect(() => gesture.end, [gesture]);
  return gesture;
}

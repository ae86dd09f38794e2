/** The main pointer is a finger, and there may be no keys. */
export const usesTouch = () => matchMedia('(pointer: coarse)').matches;

/** There is a touch screen, if only beside a mouse. */
export const hasTouch = () => matchMedia('(any-pointer: coarse)').matches;

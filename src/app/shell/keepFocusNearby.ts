import { focusCanvas } from '../canvas/viewport.ts';

const CONTROLS = ':is(button, input, textarea, select):enabled';

/** A button that is pressed by a key may remove itself. The focus then goes to the nearest control that is left. */
export function keepFocusNearby(press: KeyboardEvent): void {
  const [button, ...ancestors] = press.composedPath().filter((target) => target instanceof HTMLElement);
  if ((press.key !== 'Enter' && press.key !== ' ') || !button?.matches('.app button')) return;
  const refocus = () => {
    if (button.isConnected || document.activeElement !== document.body) return;
    const around = ancestors.find((ancestor) => ancestor.isConnected && ancestor.querySelector(CONTROLS));
    if (around?.querySelector('.canvas')) focusCanvas();
    else around?.querySelector<HTMLElement>(CONTROLS)?.focus();
  };
  // Space presses a button only as it is let go.
  window.addEventListener('keyup', () => setTimeout(refocus), { once: true });
}

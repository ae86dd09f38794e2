import { distance } from '../../../core/net/geometry/plane.ts';
import type { Point } from '../../../core/net/schema.ts';
import { cancelGesture, endGesture } from '../../store/document.ts';
import { useTool } from '../../store/tool.ts';
import { currentZoom, focusCanvas, toNetPoint } from '../viewport.ts';
import { panAtEdges } from './edgePan.ts';
import type { Gesture, Pointer } from './gesture.ts';
import { fingerHitOf, hitOf, hitsNothing, isPresent } from './hit.ts';
import { gestureFor, hover } from './press.ts';

/** Pixels that a press may wander and still be a click. */
const SLACK = { mouse: 4, touch: 10 };
const DOUBLE_CLICK_MILLISECONDS = 400;
const HOLD_MILLISECONDS = 450;
/** In pixels of the screen. */
const FINGER_RADIUS = 18;

const screenPoint = ({ clientX, clientY }: PointerEvent): Point => ({ x: clientX, y: clientY });

function pointerOf(event: PointerEvent): Pointer {
  return { at: toNetPoint(screenPoint(event)), shift: event.shiftKey, alt: event.altKey };
}

let lastClick: PointerEvent | undefined;
let hovered: PointerEvent | undefined;
/** The press in progress. While it `pans`, React Flow has the drag, and only a tap is left for the tool. */
let pressing: { pans: boolean; cancel(): void } | undefined;

/** Where the pointer is in the net, if it is over the canvas. */
export const pointerPosition = () => hovered && pointerOf(hovered).at;

/** Follows one press to its end: pressed, then clicked, or dragging and then dropped, or cancelled. */
function follow(surface: Element, press: PointerEvent, gesture: Gesture, pans: boolean): void {
  const slack = press.pointerType === 'mouse' ? SLACK.mouse : SLACK.touch;
  const away = (event: PointerEvent) => distance(screenPoint(press), screenPoint(event));
  const listeners = new AbortController();
  const { signal } = listeners;
  let dragged: PointerEvent | undefined;
  let held = false;

  const drag = () => dragged && gesture.drag?.(pointerOf(dragged));
  const panNear = panAtEdges(surface, screenPoint(press), drag, signal);
  const hold = () => {
    if (dragged || !gesture.hold) return;
    held = true;
    pressing = { pans: false, cancel };
    gesture.hold();
  };
  const holding = press.pointerType === 'touch' ? setTimeout(hold, HOLD_MILLISECONDS) : undefined;
  const stop = () => {
    clearTimeout(holding);
    listeners.abort();
    pressing = undefined;
  };
  const cancel = () => {
    stop();
    cancelGesture();
    gesture.cancel?.();
  };
  const move = (event: PointerEvent) => {
    if (event.pointerId !== press.pointerId || (!dragged && away(event) <= slack)) return;
    dragged = event;
    lastClick = undefined;
    if (pressing?.pans) return cancel();
    drag();
    if (gesture.drag && !gesture.keepsView?.()) panNear(screenPoint(event));
  };
  const release = (event: PointerEvent) => {
    if (event.pointerId !== press.pointerId) return;
    stop();
    const again =
      lastClick && away(lastClick) <= 2 * slack && press.timeStamp - lastClick.timeStamp < DOUBLE_CLICK_MILLISECONDS;
    lastClick = dragged || held || again ? undefined : event;
    if (dragged || held) gesture.drop?.();
    else ((again && !press.shiftKey && gesture.doubleClick) || gesture.click)?.();
    endGesture();
  };
  // No other command may cut into a drag.
  const key = (event: KeyboardEvent) => {
    event.stopPropagation();
    if (event.key === 'Alt') event.preventDefault();
    if (event.key === 'Escape') cancel();
  };

  window.addEventListener('pointermove', move, { signal });
  window.addEventListener('pointerup', release, { signal });
  window.addEventListener('pointercancel', cancel, { signal });
  window.addEventListener('keydown', key, { signal, capture: true });
  // A resting finger would call up the browser's menu.
  if (holding) window.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  pressing = { pans, cancel };
}

/** Hands the surface's pointer events to the tools, unless `isPanning`. Returns the function that ends this. */
export function listenToPointer(surface: HTMLElement, isPanning: () => boolean): () => void {
  const isControl = (event: Event) => event.target instanceof Element && event.target.closest('a, .typing, .cut-pick');

  const down = (event: PointerEvent) => {
    // A second finger turns the gesture into a pinch.
    pressing?.cancel();
    if (!event.isPrimary || event.button !== 0 || isPanning()) return;
    if (!(event.target instanceof Element) || isControl(event)) return;
    const { at } = pointerOf(event);
    const isFinger = event.pointerType === 'touch';
    const hit = isFinger ? fingerHitOf(event.target, at, FINGER_RADIUS / currentZoom()) : hitOf(event.target, at);
    const wasTyping = useTool.getState().typing;
    focusCanvas();
    document.getSelection()?.removeAllRanges();
    // Leaving a field commits it, which may rename or remove the very thing that was pressed.
    if (hitsNothing(hit) ? wasTyping : !isPresent(hit)) return;
    follow(surface, event, gestureFor(hit, pointerOf(event)), isFinger && hitsNothing(hit));
  };
  const move = (event: PointerEvent) => {
    hovered = event.type === 'pointermove' && event.pointerType !== 'touch' ? event : undefined;
    if (!pressing) hover(hovered && pointerOf(hovered));
  };
  const keepTouch = (event: TouchEvent) => {
    if (pressing && !pressing.pans) event.stopPropagation();
  };
  // The mouse events that follow a tap would take the focus from a field that the tap has just opened.
  const keepFocus = (event: Event) => {
    if (!isControl(event)) event.preventDefault();
  };

  const listeners = new AbortController();
  const { signal } = listeners;
  surface.addEventListener('pointerdown', down, { signal });
  surface.addEventListener('pointermove', move, { signal });
  surface.addEventListener('pointerleave', move, { signal });
  surface.addEventListener('touchstart', keepTouch, { signal, capture: true, passive: true });
  surface.addEventListener('touchmove', keepTouch, { signal, capture: true, passive: true });
  surface.addEventListener('mousedown', keepFocus, { signal, capture: true });
  return () => listeners.abort();
}

import type { ReactFlowInstance } from '@xyflow/react';
import { type Box, centreOfBox, contains, minus, times } from '../../core/net/geometry/plane.ts';
import { sceneBounds } from '../../core/net/geometry/scene.ts';
import type { Point } from '../../core/net/schema.ts';
import { currentNet, useDocument } from '../store/document.ts';
import { useView } from '../store/view.ts';
import { currentScene } from './scene.ts';

export const MIN_ZOOM = 0.05;
export const MAX_ZOOM = 4;
/** A small net is shown at this size, and not blown up to fill the window. */
const COMFORTABLE_ZOOM = 1.25;
const PRESENTING_ZOOM = 2.5;
const ZOOM_STEP = 1.25;
/** Keeps the net clear of the tool strip and the hint. */
const MARGIN = { left: 76, right: 24, top: 24, bottom: 44 };

type Flow = Pick<ReactFlowInstance, 'getViewport' | 'setViewport' | 'zoomTo' | 'screenToFlowPosition'>;

let mounted: { flow: Flow; surface: HTMLElement; margin: typeof MARGIN } | undefined;
/** The part of the net that its link asked for. */
let asked: { opening: number; area?: Box } | undefined;

/** Lets commands from anywhere in the page reach the canvas. Returns the function that ends this. */
export function attachViewport(flow: Flow, surface: HTMLElement, margin = MARGIN): () => void {
  mounted = { flow, surface, margin };
  return () => {
    mounted = undefined;
  };
}

export function focusCanvas(): void {
  mounted?.surface.focus({ preventScroll: true });
}

/** Whether keys that buttons and sliders also use, such as Enter and the arrows, are the canvas's. */
export function canvasHasKeys(): boolean {
  return document.activeElement === document.body || document.activeElement === mounted?.surface;
}

export const toNetPoint = (screen: Point): Point => mounted?.flow.screenToFlowPosition(screen) ?? screen;

export const currentZoom = () => mounted?.flow.getViewport().zoom ?? 1;

/** The part of the surface that nothing covers, in its own pixels. */
function clearArea({ clientWidth, clientHeight }: HTMLElement): Box {
  const { left, right, top, bottom } = mounted?.margin ?? MARGIN;
  return { x: left, y: top, width: clientWidth - left - right, height: clientHeight - top - bottom };
}

/** The same, in the net's coordinates. */
export function visibleArea(): Box {
  if (!mounted) return { x: 0, y: 0, width: 0, height: 0 };
  const viewport = mounted.flow.getViewport();
  const area = clearArea(mounted.surface);
  const { zoom } = viewport;
  return { ...times(minus(area, viewport), 1 / zoom), width: area.width / zoom, height: area.height / zoom };
}

function centreOn(point: Point, zoom: number): void {
  void mounted?.flow.setViewport({ ...minus(centreOfBox(clearArea(mounted.surface)), times(point, zoom)), zoom });
}

export function fitNet(): void {
  if (!mounted) return;
  const bounds = sceneBounds(currentScene(), currentNet().notes);
  if (!bounds) return void mounted.flow.setViewport({ x: 0, y: 0, zoom: COMFORTABLE_ZOOM });
  fit(bounds, useView.getState().presenting ? PRESENTING_ZOOM : COMFORTABLE_ZOOM);
}

function fit(area: Box, mostZoom: number): void {
  if (!mounted) return;
  const { width, height } = clearArea(mounted.surface);
  centreOn(centreOfBox(area), Math.max(MIN_ZOOM, Math.min(mostZoom, width / area.width, height / area.height)));
}

/** The first sight of a net: all of it, unless `openAt` was given a part. */
export function showOpened(): void {
  if (asked?.area && asked.opening === useDocument.getState().opening) fit(asked.area, MAX_ZOOM);
  else fitNet();
}

/** A tablet that is turned gives the canvas another shape. Returns the function that ends the listening. */
export function fitWhenTurned(): () => void {
  const upright = matchMedia('(orientation: portrait)');
  upright.addEventListener('change', fitNet);
  return () => upright.removeEventListener('change', fitNet);
}

export function openAt(area: Box | undefined): void {
  asked = { opening: useDocument.getState().opening, area };
  requestAnimationFrame(showOpened);
}

export function reveal(point: Point): void {
  if (mounted && !contains(visibleArea(), point)) centreOn(point, currentZoom());
}

/** Looks further in that direction, by pixels of the screen. */
export function panBy(pixels: Point): void {
  const viewport = mounted?.flow.getViewport();
  if (viewport) void mounted?.flow.setViewport({ ...viewport, ...minus(viewport, pixels) });
}

export function zoomBy(steps: number): void {
  void mounted?.flow.zoomTo(currentZoom() * ZOOM_STEP ** steps);
}

export function resetZoom(): void {
  void mounted?.flow.zoomTo(1);
}

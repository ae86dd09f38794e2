import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { Minus, Plus, Scan } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { type Box, centreOfBox } from '../../../core/net/geometry/plane.ts';
import type { Point } from '../../../core/net/schema.ts';
import { IconButton } from '../../ui/Button.tsx';

const ZOOM = { least: 0.02, readable: 0.6, comfortable: 1.15, most: 3, step: 1.4 };
/** A followed point nearer to the edge than this, in pixels, is brought to the middle. */
const MARGIN = 40;

interface PanZoomProps {
  label: string;
  bounds: Box;
  /** Kept in view. */
  follow: Point | undefined;
  /** Where a drawing that is too large to read whole begins. */
  start: Point | undefined;
  children: ReactNode;
}

export function PanZoom({ label, bounds, follow, start, children }: PanZoomProps) {
  const svg = useRef<SVGSVGElement>(null);
  const content = useRef<SVGGElement>(null);
  const [behaviour] = useState(() =>
    zoom<SVGSVGElement, unknown>()
      .scaleExtent([ZOOM.least, ZOOM.most])
      .clickDistance(4)
      .on('zoom', ({ transform }) => content.current?.setAttribute('transform', String(transform))),
  );

  const fit = (least: number) => {
    if (!svg.current) return;
    const { clientWidth: width, clientHeight: height } = svg.current;
    const scale = Math.max(least, Math.min(ZOOM.comfortable, width / bounds.width, height / bounds.height));
    const wanted = follow ?? start ?? centreOfBox(bounds);
    // As near to the wanted point as leaves no empty room on one side alone.
    const centre = (point: number, from: number, size: number, half: number) =>
      size <= 2 * half ? from + size / 2 : Math.max(from + half, Math.min(from + size - half, point));
    const x = centre(wanted.x, bounds.x, bounds.width, width / 2 / scale);
    const y = centre(wanted.y, bounds.y, bounds.height, height / 2 / scale);
    const transform = zoomIdentity
      .translate(width / 2, height / 2)
      .scale(scale)
      .translate(-x, -y);
    select(svg.current).call(behaviour.transform, transform);
  };
  const settle = useEffectEvent(() => fit(ZOOM.readable));
  const zoomBy = (factor: number) => svg.current && select(svg.current).call(behaviour.scaleBy, factor);

  // A drawing of another size is fitted anew.
  useEffect(() => {
    if (!svg.current) return;
    select(svg.current).call(behaviour).on('dblclick.zoom', null);
    const observer = new ResizeObserver(() => settle());
    observer.observe(svg.current);
    return () => observer.disconnect();
  }, [behaviour, bounds.y, bounds.width, bounds.height]);

  const { x, y } = follow ?? {};
  useEffect(() => {
    if (!svg.current || x === undefined || y === undefined) return;
    const [left, top] = zoomTransform(svg.current).apply([x, y]);
    const room = Math.min(left, top, svg.current.clientWidth - left, svg.current.clientHeight - top);
    if (room < MARGIN) select(svg.current).call(behaviour.translateTo, x, y);
  }, [behaviour, x, y]);

  return (
    <div className="pan-zoom">
      {/* biome-ignore lint/a11y/useSemanticElements: a drawing whose parts are buttons */}
      <svg ref={svg} role="group" aria-label={label}>
        <g ref={content}>{children}</g>
      </svg>
      <div className="pan-zoom-buttons">
        <IconButton icon={Minus} label="Zoom out of the graph" onClick={() => zoomBy(1 / ZOOM.step)} />
        <IconButton icon={Plus} label="Zoom into the graph" onClick={() => zoomBy(ZOOM.step)} />
        <IconButton icon={Scan} label="Fit the graph" onClick={() => fit(ZOOM.least)} />
      </div>
    </div>
  );
}

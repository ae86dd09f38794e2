import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { pngOf } from '../pngOf.ts';

const SIZE = { width: '720px', height: '405px' };
const MARGIN = 12;
const STROKE = ['stroke', 'stroke-width', 'stroke-dasharray', 'stroke-linecap', 'stroke-linejoin'];
const TEXT = ['fill', 'font-size', 'font-weight', 'text-anchor'];

/** The chart as a file that stands alone: at the size of a figure, on white, with its styles written into it. */
export function svgOf(chart: ReactNode): string {
  const host = document.body.appendChild(document.createElement('div'));
  Object.assign(host.style, SIZE, { position: 'fixed', left: '-200vw', top: 0 });
  host.style.background = 'var(--surface)';
  const root = createRoot(host);
  // The theme is put back before anything is painted.
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = 'light';
  try {
    flushSync(() => root.render(chart));
    const drawn = host.querySelector('svg');
    if (!drawn) throw new Error('There is no chart to save.');
    const svg = drawn.cloneNode(true) as SVGSVGElement;
    const copies = svg.querySelectorAll('*');
    drawn.querySelectorAll('*').forEach((original, index) => {
      const copy = copies[index];
      const style = getComputedStyle(original);
      const names = copy.matches('text')
        ? TEXT
        : copy.matches('path, circle')
          ? ['fill', 'fill-opacity', ...STROKE]
          : [];
      for (const name of names) copy.setAttribute(name, style.getPropertyValue(name).replaceAll('px', ''));
      copy.removeAttribute('class');
    });
    const [width, height] = [drawn.width, drawn.height].map(({ baseVal }) => baseVal.value + 2 * MARGIN);
    const paper = document.createElementNS(svg.namespaceURI, 'rect');
    setAttributes(paper, { x: -MARGIN, y: -MARGIN, width, height, fill: getComputedStyle(host).backgroundColor });
    svg.prepend(paper);
    const viewBox = `${-MARGIN} ${-MARGIN} ${width} ${height}`;
    setAttributes(svg, { width, height, viewBox, 'font-family': 'Inter, Helvetica, Arial, sans-serif' });
    // Names may hold control characters, which XML forbids.
    return new XMLSerializer().serializeToString(svg).replace(/\p{Cc}/gu, ' ');
  } finally {
    if (theme === undefined) delete dataset.theme;
    else dataset.theme = theme;
    root.unmount();
    host.remove();
  }
}

function setAttributes(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

export const chartPng = (chart: ReactNode) => pngOf(svgOf(chart));

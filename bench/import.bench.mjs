import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureCommand } from './support/command.mjs';

const [SMALL, LARGE] = [10_000, 40_000];

/** A drawn ring of so many places, and as many transitions that all have one name. */
function ring(size) {
  const drawn = (i, dx) =>
    `<graphics><position x="${200 * (i % 100) + dx}" y="${Math.floor(i / 100) * 100}"/></graphics>`;
  const links = Array.from({ length: size }, (_, i) => [
    `<place id="p${i}">${drawn(i, 0)}</place>`,
    `<transition id="t${i}"><name><text>step</text></name>${drawn(i, 100)}</transition>`,
    `<arc id="a${i}" source="p${i}" target="t${i}"/><arc id="b${i}" source="t${i}" target="p${(i + 1) % size}"/>`,
  ]);
  return `<pnml><net id="ring"><page id="page">\n${links.flat().join('\n')}\n</page></net></pnml>`;
}

export default function* measures() {
  const folder = mkdtempSync(join(tmpdir(), 'semiflow-'));
  const seconds = (size) => {
    writeFileSync(join(folder, 'ring.pnml'), ring(size));
    return measureCommand(['convert', join(folder, 'ring.pnml'), join(folder, 'ring.json')]).processorSeconds;
  };
  try {
    const [start, small, large] = [1, SMALL, LARGE].map(seconds);
    yield { label: 'Import of PNML with 80,000 nodes: processor time', value: large, unit: 's' };
    const value = (large - start) / (small - start);
    yield { label: 'Import of PNML: processor time at four times the size', value, unit: 'times', target: 5 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { withPage } from './support/page.mjs';

function sizeOf(requests) {
  const paths = new Set(requests.map((request) => new URL(request.url()).pathname));
  const scripts = [...paths].filter((path) => path.endsWith('.js'));
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/site${path}`)).length, 0);
  return { value: bytes / 1000, unit: 'kB' };
}

export default async function* measures() {
  const requests = [];
  const solvedAt = await withPage({ onRequest: (request) => requests.push(request) }, async (page) => {
    await page.locator('.study .chart').waitFor();
    await page.waitForLoadState('networkidle');
    return page.evaluate(() => performance.timeOrigin + window.firstSolved);
  });
  const early = requests.filter((request) => request.timing().startTime < solvedAt);
  yield { ...sizeOf(early), label: 'Gzipped JavaScript asked for before the first solved net', target: 300 };
  yield { ...sizeOf(requests), label: 'Gzipped JavaScript in all, once the page is idle' };
}
